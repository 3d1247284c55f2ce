// The rows of the tree that are on screen. The engine scrolls, so there are never more of them.
import { useEffect, useRef } from "preact/hooks";
import { useDocumentEvent, useSize } from "../ui/hooks";
import { showMenuAt, showMenuBelow } from "../ui/menu";
import { RowScroller } from "../ui/row_scroller";
import { actionMenu, paste, selectedElement } from "./actions";
import { useDamageWatch } from "./damage_watch";
import { focusTree, treeId } from "./focus";
import { useReadSelected } from "./read_selected";
import { finishRowEdit } from "./row_editor";
import { onTreeKey } from "./tree_keys";
import { Row, rowId } from "./tree_row";
import { firstRow, inTurn, screen, scrollTo, setRowsOnScreen } from "./tree_state";

const rowHeight = matchMedia("(pointer: coarse)").matches ? 36 : 26;

function onContextMenu(event: MouseEvent): void {
  if (event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  const isByKey = event.target === event.currentTarget;
  inTurn(() => {
    if (isByKey) showMenuBelow(selectedElement(), "Actions", actionMenu());
    else showMenuAt(event.clientX, event.clientY, "Actions", actionMenu());
  });
}

export function TreeRows() {
  const frame = useRef<HTMLDivElement>(null);
  const height = Math.floor(useSize(frame).height / rowHeight);
  useEffect(() => {
    if (height > 0) setRowsOnScreen(height);
  }, [height]);
  useEffect(focusTree, []);
  useDamageWatch();
  useReadSelected();

  useDocumentEvent("paste", (event) => {
    if (document.activeElement?.id !== treeId) return;
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain") ?? "";
    inTurn(() => paste(text));
  });

  const { rows = [], total = 0 } = screen.value ?? {};
  const selected = rows.find((row) => row.isSelected);
  return (
    <RowScroller
      frame={frame}
      rowHeight={rowHeight}
      first={firstRow.value}
      lastFirst={Math.max(total - height, 0)}
      onScroll={(first) => {
        finishRowEdit();
        scrollTo(first);
      }}
    >
      <div
        id={treeId}
        class="tree"
        role="tree"
        aria-label="Files and tags"
        aria-busy={!screen.value}
        aria-activedescendant={selected && rowId(selected)}
        tabIndex={0}
        onKeyDown={onTreeKey}
        onContextMenu={onContextMenu}
      >
        {rows.map((row) => (
          <Row key={rowId(row)} row={row} />
        ))}
      </div>
    </RowScroller>
  );
}
