// What the keys do in the tree.
import type { TreeCommand } from "../../protocol";
import { shortcutOf } from "../ui/keys";
import { runAction, startEditing, treeActions } from "./actions";
import { goToNextDamage } from "./damage_watch";
import { searchNext } from "./search_box";
import { inTurn, perform, performInTurn, rowsOnScreen, screen } from "./tree_state";

/** As Enter and a double click: opens or closes a row that has children, and edits any other. */
export async function activate(): Promise<void> {
  if (screen.value?.selected.canOpen) await perform({ do: "toggle" });
  else if (screen.value?.selected.tag) await startEditing("value");
}

function movement(shortcut: string): TreeCommand | undefined {
  const page = rowsOnScreen() - 1;
  const commands: Record<string, TreeCommand> = {
    ArrowUp: { do: "move", rows: -1 },
    ArrowDown: { do: "move", rows: 1 },
    PageUp: { do: "move", rows: -page },
    PageDown: { do: "move", rows: page },
    Home: { do: "first" },
    End: { do: "last" },
    ArrowLeft: { do: "close" },
    ArrowRight: { do: "open" },
    " ": { do: "toggle" },
  };
  return commands[shortcut];
}

export function onTreeKey(event: KeyboardEvent): void {
  if (event.target !== event.currentTarget) return;
  const shortcut = shortcutOf(event);
  const command = movement(shortcut);
  const action = Object.values(treeActions).find(({ keys }) => keys.includes(shortcut));
  // The browser's own paste event brings the text without asking for permission.
  if (action === treeActions.paste) return;

  if (command) performInTurn(command);
  else if (shortcut === "Enter") inTurn(activate);
  else if (shortcut === "N" || shortcut === "F3") searchNext();
  else if (shortcut === "D") goToNextDamage();
  else if (action) runAction(action);
  else return;
  event.preventDefault();
}
