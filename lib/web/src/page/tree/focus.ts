// Moves the keyboard's focus to the parts of the tree view.
import { view } from "../session";

export const treeId = "tree";
export const searchId = "tree-search";

/** An element in a hidden view or behind a dialog can take the focus only after the next render. */
function focus(id: string): void {
  const element = document.getElementById(id);
  element?.focus();
  if (document.activeElement !== element) setTimeout(() => element?.focus());
  if (element instanceof HTMLInputElement) element.select();
}

export const focusTree = (): void => focus(treeId);

export function focusSearch(): void {
  view.value = "tree";
  focus(searchId);
}
