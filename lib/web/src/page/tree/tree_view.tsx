// The Tree tab: a toolbar, the rows, the selected row's place, and the inspector beside them.
import { dialog } from "../session";
import { Button } from "../ui/button";
import { copyText } from "../ui/clipboard";
import { Icon } from "../ui/icon";
import { showMenuBelow } from "../ui/menu";
import { Problems } from "../ui/problems";
import { oneLine } from "../ui/text";
import { actionMenu, runAction, type TreeAction, treeActions } from "./actions";
import { focusTree } from "./focus";
import { Inspector } from "./inspector";
import { SearchBox } from "./search_box";
import { TreeRows } from "./tree_rows";
import { performInTurn, screen, treeProblem } from "./tree_state";

export function TreeView() {
  return (
    <div class="tree-view">
      <div class="tree-column">
        <Toolbar />
        <div class="tree-frame">
          <TreeRows />
          <Problems problems={[treeProblem.problem]} onDismiss={treeProblem.clear} />
        </div>
        <PlaceBar />
      </div>
      <Inspector />
    </div>
  );
}

function Toolbar() {
  const shown = screen.value;
  return (
    <div class="toolbar">
      <SearchBox />
      <Button
        look="icon"
        icon="goTo"
        label="Go to"
        shortcut="G"
        onClick={() => {
          focusTree();
          dialog.value = "goTo";
        }}
      />
      <div class="tool-group">
        <Button
          look="icon"
          icon="undo"
          label="Undo"
          shortcut="Ctrl+Z"
          disabled={!shown?.canUndo}
          onClick={() => performInTurn({ do: "undo" })}
        />
        <Button
          look="icon"
          icon="redo"
          label="Redo"
          shortcut="Ctrl+Shift+Z"
          disabled={!shown?.canRedo}
          onClick={() => performInTurn({ do: "redo" })}
        />
      </div>
      <div class="tool-group if-roomy">
        {Object.values<TreeAction>(treeActions).map((action) => (
          <Button
            key={action.label}
            look="icon"
            icon={action.icon}
            label={action.label}
            shortcut={action.keys[0]}
            disabled={!shown || !action.applies(shown)}
            onClick={() => runAction(action)}
          />
        ))}
      </div>
      <div class="tool-group if-cramped">
        <Button
          look="icon"
          icon="more"
          label="Actions"
          aria-haspopup="menu"
          onClick={(event) => showMenuBelow(event.currentTarget, "Actions", actionMenu())}
        />
      </div>
    </div>
  );
}

function PlaceBar() {
  const { place, selected } = screen.value ?? {};
  const { file = "", chunk } = place ?? {};
  const path = selected?.kind === "value" ? place?.path : "";
  const parts = [file, chunk && `chunk ${chunk.x}, ${chunk.z}`, path].filter((part) => !!part);
  return (
    <div class="place-bar">
      <p class="place">
        {parts.map((part, index) => (
          <span key={index}>
            {index > 0 && <Icon name="chevronRight" />}
            <bdi>{oneLine(part ?? "")}</bdi>
          </span>
        ))}
      </p>
      <Button
        look="icon"
        icon="copy"
        label="Copy the path"
        onClick={() => copyText(path || file, "the path")}
      />
    </div>
  );
}
