// The list of all shortcuts.
import { treeActions } from "../tree/actions";
import { Dialog } from "../ui/dialog";
import { shortcutLabel } from "../ui/keys";
import { pageShortcuts } from "./page_shortcuts";

const groups: Record<string, { label: string; keys: string[] }[]> = {
  Anywhere: pageShortcuts,
  Map: [
    { label: "Pan", keys: ["ArrowLeft", "ArrowUp", "ArrowDown", "ArrowRight"] },
    { label: "Zoom", keys: ["+", "-"] },
    { label: "Open the chunk in the middle", keys: ["Enter"] },
    { label: "Select an area", keys: ["Shift+Arrows", "Shift+Drag"] },
  ],
  Tables: [
    { label: "Move", keys: ["ArrowUp", "ArrowDown", "Home", "End"] },
    { label: "Go to the row's tag", keys: ["Enter"] },
  ],
  Tree: [
    { label: "Move", keys: ["ArrowUp", "ArrowDown", "Home", "End"] },
    { label: "Close, open", keys: ["ArrowLeft", "ArrowRight"] },
    ...Object.values(treeActions),
    { label: "Next match", keys: ["N", "F3"] },
    { label: "Next damaged chunk or file", keys: ["D"] },
  ],
};

export function HelpDialog() {
  return (
    <Dialog title="Keyboard shortcuts" isWide>
      <div class="shortcuts" tabIndex={-1} autofocus>
        {Object.entries(groups).map(([title, shortcuts]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {shortcuts.map(({ label, keys }) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{shortcutLabel(key)}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <p class="hint">
        This page runs the same code as the <code>nbtflow</code> command.{" "}
        <a href="licenses.txt" target="_blank" rel="noreferrer">
          Licences
        </a>
      </p>
    </Dialog>
  );
}
