// Edits a value or a name in its row. Enter or leaving the field saves it, and Escape does not.
import { useLayoutEffect, useRef } from "preact/hooks";
import { pageProblem } from "../engine";
import { addNotice } from "../session";
import { verbatim } from "../ui/fields";
import { focusTree } from "./focus";
import { editor, perform, screen, treeProblem } from "./tree_state";

/** Call it before the edited row loses the selection, or leaves the screen. */
export function finishRowEdit(): void {
  if (document.activeElement?.matches(".row-editor")) focusTree();
}

/** A forgotten quote or a stray word is valid SNBT of another type, which the game would ignore. */
async function setValue(snbt: string): Promise<boolean> {
  const before = screen.value?.selected.tag;
  if (!(await perform({ do: "set", snbt }))) return false;
  const { name, tag } = screen.value?.selected ?? {};
  if (tag !== before && (tag === "string" || before === "string")) {
    addNotice(pageProblem(`${name} has changed its type from ${before} to ${tag}.`, "warning"));
  }
  return true;
}

export function RowEditor({ field, text }: { field: "name" | "value"; text: string }) {
  const element = useRef<HTMLInputElement>(null);
  const isClosed = useRef(false);
  // A field of one line drops line breaks, and a name that is left alone must keep its own.
  const startText = useRef(text);

  useLayoutEffect(() => {
    const input = element.current;
    if (!input) return;
    input.value = text;
    startText.current = input.value;
    input.focus();
    const quote = field === "value" && /^["']/.test(text) ? 1 : 0;
    input.setSelectionRange(quote, input.value.length - quote);
  }, [field, text]);

  function close() {
    isClosed.current = true;
    editor.value = null;
  }

  async function save(): Promise<boolean> {
    const typed = element.current?.value ?? "";
    if (typed === startText.current) return true;
    return field === "name" ? perform({ do: "rename", name: typed }) : setValue(typed);
  }

  async function onKeyDown(event: KeyboardEvent) {
    if (event.isComposing || isClosed.current) return;
    if (event.key !== "Enter" && event.key !== "Escape") return;
    event.preventDefault();
    isClosed.current = true;
    if (event.key === "Escape" || (await save())) {
      treeProblem.clear();
      close();
      focusTree();
    } else {
      isClosed.current = false;
    }
  }

  function onBlur() {
    // Switching to another window, to look something up, leaves the edit open.
    if (isClosed.current || !document.hasFocus()) return;
    void save().then((isSaved) => isSaved || keepProblem());
    close();
  }

  return (
    <input
      {...verbatim}
      ref={element}
      class="row-editor"
      aria-label={field === "name" ? "Name" : "Value"}
      aria-invalid={treeProblem.problem !== null}
      onKeyDown={onKeyDown}
      onBlur={onBlur}
    />
  );
}

/** The click that left the field selects another row, which clears the tree's own problem. */
function keepProblem(): void {
  if (treeProblem.problem) addNotice(treeProblem.problem);
  treeProblem.clear();
}
