// Keyboard shortcuts, written as in "Ctrl+Shift+Z". On a Mac, Ctrl stands for Command too.

const isMac = /Mac|iPhone|iPad/.test(navigator.userAgent);

export function shortcutOf(event: KeyboardEvent): string {
  // Some keyboards need Shift for a digit or a sign, so there it tells nothing.
  const isSign = /^[^a-z]$/i.test(event.key);
  return [
    (event.ctrlKey || event.metaKey) && "Ctrl",
    event.altKey && "Alt",
    event.shiftKey && !isSign && "Shift",
    event.key.length === 1 ? event.key.toUpperCase() : event.key,
  ]
    .filter(Boolean)
    .join("+");
}

const arrows: Record<string, string> = { Up: "↑", Down: "↓", Left: "←", Right: "→" };

export function shortcutLabel(shortcut: string): string {
  const label = shortcut.replace(
    /Arrow(Up|Down|Left|Right)/g,
    (_, way: string) => arrows[way] ?? way,
  );
  return isMac ? label.replace("Ctrl+", "⌘").replace("Alt+", "⌥") : label;
}

/** Whether the event's keys or clipboard belong to a field in which the user types or chooses. */
export const isInField = (event: Event): boolean =>
  event.target instanceof Element && event.target.matches("input, textarea, select");

export const isDialogOpen = (): boolean => document.querySelector("dialog[open]") !== null;
