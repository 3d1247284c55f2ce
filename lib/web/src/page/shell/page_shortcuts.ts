// The shortcuts that work in every view.
import { tasks } from "../engine";
import { pickFiles } from "../open/file_pickers";
import { type DialogName, dialog, opened, type ViewName, view } from "../session";
import { focusSearch, focusTree } from "../tree/focus";
import { performInTurn } from "../tree/tree_state";
import { isDialogOpen, isInField, shortcutOf } from "../ui/keys";

interface Shortcut {
  label: string;
  keys: string[];
  run: () => unknown;
  /** Fields keep the others for typing and for their own undo. */
  worksInFields?: boolean;
  worksWithoutInput?: boolean;
}

const showDialog = (name: DialogName) => () => {
  dialog.value = name;
};

const showView = (name: ViewName) => () => {
  view.value = name;
  if (name === "tree") focusTree();
  else document.getElementById(`tab-${name}`)?.focus();
};

/** In another view, the change would go unseen. */
const showEdit = (verb: "undo" | "redo") => () => {
  showView("tree")();
  performInTurn({ do: verb });
};

function cancelTasks(): void {
  for (const task of tasks.value) task.cancel();
}

const always = { worksInFields: true, worksWithoutInput: true };

export const pageShortcuts: Shortcut[] = [
  { label: "Open files", keys: ["Ctrl+O"], run: pickFiles, ...always },
  { label: "Save", keys: ["Ctrl+S"], run: showDialog("save"), worksInFields: true },
  { label: "Search the tree", keys: ["Ctrl+F", "/"], run: focusSearch },
  { label: "Go to a path or block", keys: ["G"], run: showDialog("goTo") },
  { label: "Undo", keys: ["Ctrl+Z"], run: showEdit("undo") },
  { label: "Redo", keys: ["Ctrl+Shift+Z", "Ctrl+Y"], run: showEdit("redo") },
  { label: "Show the tree", keys: ["1"], run: showView("tree") },
  { label: "Show the map", keys: ["2"], run: showView("map") },
  { label: "Show the tables", keys: ["3"], run: showView("tables") },
  { label: "Cancel long work", keys: ["Escape"], run: cancelTasks, ...always },
  { label: "Help", keys: ["?"], run: showDialog("help"), worksWithoutInput: true },
];

export function onPageKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || isDialogOpen()) return;
  const pressed = shortcutOf(event);
  const shortcut = pageShortcuts.find(({ keys }) => keys.includes(pressed));
  if (!shortcut) return;
  if (isInField(event) && !shortcut.worksInFields) return;
  if (!opened.value && !shortcut.worksWithoutInput) return;
  event.preventDefault();
  shortcut.run();
}
