// What can be done to the selected row: one table for the toolbar, the menu, the keys and the help.
import type { TreeView } from "../../protocol";
import { request } from "../engine";
import { dialog } from "../session";
import { clipboardText, copyText } from "../ui/clipboard";
import { Icon, type IconName } from "../ui/icon";
import { type MenuItem, showMenuBelow } from "../ui/menu";
import { focusTree, treeId } from "./focus";
import { TagIcon, tagLooks, tagNames } from "./tag_icon";
import { editor, inTurn, perform, screen, send, treeProblem } from "./tree_state";

export interface TreeAction {
  label: string;
  icon: IconName;
  keys: string[];
  applies: (screen: TreeView) => boolean;
  run: () => unknown;
}

const hasTag = ({ selected }: TreeView) => selected.tag !== null;
const isValue = ({ selected }: TreeView) => selected.kind === "value";
const indexOf = ({ selected }: TreeView) => selected.route.at(-1) ?? 0;

/** A longer value is easier to edit beside the tree, where lines wrap. */
const longestInRow = 500;

export function startEditing(field: "value" | "name" | "snbt"): Promise<boolean> {
  return treeProblem.attempt(async () => {
    await send({ do: "move", rows: 0 });
    if (field === "name") {
      editor.value = { field, text: screen.value?.selected.name ?? "" };
      return;
    }
    const { snbt } = await request("editText", {});
    const fitsRow = screen.value?.selected.value !== "" && snbt.length <= longestInRow;
    editor.value = { field: fitsRow ? field : "snbt", text: snbt };
  });
}

const copy = () =>
  treeProblem.attempt(async () => copyText((await request("copy", {})).text, "the tag"));

export async function paste(text: string): Promise<void> {
  // A closed element of a list takes nothing in, so that copy and paste duplicate it.
  const { isElement, isOpen, count } = screen.value?.selected ?? {};
  await perform({ do: "paste", text, after: !!isElement && !isOpen && count !== 0 });
}

/** The selected row, or the tree if that row is scrolled out of sight. */
export const selectedElement = (): Element =>
  document.querySelector(`#${treeId} [aria-selected="true"]`) ??
  document.getElementById(treeId) ??
  document.body;

async function showTypeMenu(): Promise<void> {
  await perform({ do: "move", rows: 0 });
  const items = tagNames.map((tag) => ({
    label: tagLooks[tag].label,
    icon: <TagIcon tag={tag} />,
    disabled: tag === screen.value?.selected.tag,
    run: () => perform({ do: "retype", tag }),
  }));
  const row = selectedElement();
  showMenuBelow(row.querySelector(".tag-icon") ?? row, "Type", items);
}

export const treeActions = {
  edit: {
    label: "Edit value",
    icon: "edit",
    keys: ["Enter", "E"],
    applies: hasTag,
    run: () => startEditing("value"),
  },
  rename: {
    label: "Rename",
    icon: "rename",
    keys: ["F2", "R"],
    applies: (screen) => isValue(screen) && !screen.selected.isElement,
    run: () => startEditing("name"),
  },
  retype: {
    label: "Change type",
    icon: "retype",
    keys: ["T"],
    applies: isValue,
    run: showTypeMenu,
  },
  add: {
    label: "Add a tag",
    icon: "add",
    keys: ["A", "Insert"],
    applies: hasTag,
    run: () => {
      dialog.value = "add";
    },
  },
  remove: {
    label: "Delete",
    icon: "trash",
    keys: ["Delete", "Backspace"],
    applies: isValue,
    run: () => perform({ do: "remove" }),
  },
  up: {
    label: "Move up",
    icon: "up",
    keys: ["Alt+ArrowUp"],
    applies: (screen) => isValue(screen) && indexOf(screen) > 0,
    run: () => perform({ do: "reorder", by: -1 }),
  },
  down: {
    label: "Move down",
    icon: "down",
    keys: ["Alt+ArrowDown"],
    applies: isValue,
    run: () => perform({ do: "reorder", by: 1 }),
  },
  cut: {
    label: "Cut",
    icon: "cut",
    keys: ["Ctrl+X"],
    applies: isValue,
    run: async () => (await copy()) && perform({ do: "remove" }),
  },
  copy: { label: "Copy", icon: "copy", keys: ["Ctrl+C"], applies: hasTag, run: copy },
  paste: {
    label: "Paste",
    icon: "paste",
    keys: ["Ctrl+V"],
    applies: hasTag,
    run: async () => paste(await clipboardText()),
  },
} satisfies Record<string, TreeAction>;

export function runAction(action: TreeAction): void {
  focusTree();
  inTurn(() => screen.value && action.applies(screen.value) && action.run());
}

export const actionMenu = (): MenuItem[] =>
  Object.values<TreeAction>(treeActions).map((action) => ({
    label: action.label,
    icon: <Icon name={action.icon} />,
    shortcut: action.keys[0],
    disabled: !screen.value || !action.applies(screen.value),
    run: () => runAction(action),
  }));
