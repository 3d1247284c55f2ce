// One row of the tree.
import type { TreeRow } from "../../protocol";
import { Icon } from "../ui/icon";
import { formatCount, formatSize, oneLine } from "../ui/text";
import { startEditing } from "./actions";
import { dragHandlers, dropSide } from "./drag_rows";
import { finishRowEdit, RowEditor } from "./row_editor";
import { RowIcon, tagLooks, typeLabel } from "./tag_icon";
import { activate } from "./tree_keys";
import { editor, inTurn, performInTurn } from "./tree_state";

export const rowId = (row: TreeRow): string => `row-${row.route.join("-")}`;

const isOn = (event: Event, selector: string) => !!(event.target as Element).closest(selector);

export function Row({ row }: { row: TreeRow }) {
  const editing = row.isSelected ? editor.value : null;
  const depth = row.route.length;

  function onMouseDown(event: MouseEvent) {
    if (isOn(event, "input")) return;
    finishRowEdit();
    performInTurn({ do: "select", route: row.route });
    if (event.button === 0 && row.canOpen && isOn(event, ".twisty"))
      performInTurn({ do: "toggle" });
  }

  function onDoubleClick(event: MouseEvent) {
    if (isOn(event, "input, .twisty")) return;
    const isOnEntryName = isOn(event, ".name") && row.kind === "value" && !row.isElement;
    inTurn(isOnEntryName && !row.canOpen ? () => startEditing("name") : activate);
  }

  return (
    <div
      id={rowId(row)}
      class={`row ${row.problem ? "is-damaged" : ""}`}
      role="treeitem"
      aria-level={depth + 1}
      aria-posinset={(row.route.at(-1) ?? 0) + 1}
      aria-setsize={-1}
      aria-selected={row.isSelected}
      aria-expanded={row.canOpen ? row.isOpen : undefined}
      data-drop={dropSide(row)}
      style={{ "--depth": depth }}
      onMouseDown={onMouseDown}
      onDblClick={onDoubleClick}
      {...(editing ? {} : dragHandlers(row))}
    >
      <span class="indent" />
      <span class="twisty">{row.canOpen && <Icon name="chevronRight" />}</span>
      <RowIcon row={row} />
      {editing?.field === "name" ? (
        <RowEditor field="name" text={editing.text} />
      ) : (
        <bdi class={row.isElement ? "name is-index" : "name"}>{oneLine(row.name)}</bdi>
      )}
      {editing?.field === "value" ? (
        <RowEditor field="value" text={editing.text} />
      ) : (
        <Summary row={row} />
      )}
      <span class="type">{typeLabel(row)}</span>
      <span class="size">{row.bytes !== null && formatSize(row.bytes)}</span>
    </div>
  );
}

function Summary({ row }: { row: TreeRow }) {
  return (
    <span class="summary">
      {row.isUnsaved && <span class="unsaved-mark" role="img" aria-label="changed" />}
      {row.value && row.tag && (
        <bdi class={`value is-${tagLooks[row.tag].family}`}>{oneLine(row.value)}</bdi>
      )}
      {row.count !== null && !row.problem && <span class="count">{formatCount(row.count)}</span>}
      {row.preview && <bdi class="preview">{oneLine(row.preview)}</bdi>}
      {row.damaged > 0 && !row.problem && (
        <span class="damage">
          <Icon name="warning" />
          <span>{formatCount(row.damaged)} damaged</span>
        </span>
      )}
      {row.problem && (
        <span class="damage">
          <Icon name="warning" />
          <span>{oneLine(row.problem.message)}</span>
        </span>
      )}
    </span>
  );
}
