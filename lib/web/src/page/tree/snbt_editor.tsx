// Edits the selected value as text, however much it holds.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "../ui/button";
import { CodeField, submitting } from "../ui/fields";
import { useProblemSlot } from "../ui/hooks";
import { Problems } from "../ui/problems";
import { oneLine } from "../ui/text";
import { focusTree } from "./focus";
import { editor, screen, send } from "./tree_state";

function close(): void {
  editor.value = null;
  focusTree();
}

export function SnbtEditor({ text }: { text: string }) {
  const [typed, setTyped] = useState(text);
  const failure = useProblemSlot();
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    const area = form.current?.querySelector("textarea");
    area?.setSelectionRange(0, 0);
    area?.focus();
  }, []);

  async function apply() {
    if (typed !== text) await send({ do: "set", snbt: typed });
    close();
  }

  return (
    <form
      ref={form}
      class="snbt-editor"
      onSubmit={submitting(() => failure.attempt(apply))}
      onKeyDown={(event) => event.key === "Escape" && close()}
    >
      <CodeField
        label={`SNBT of ${oneLine(screen.value?.selected.name ?? "")}`}
        value={typed}
        onText={setTyped}
      />
      <Problems problems={[failure.problem]} />
      <div class="buttons">
        <Button label="Cancel" shortcut="Escape" onClick={close} />
        <Button look="primary" type="submit" label="Apply" shortcut="Ctrl+Enter" />
      </div>
    </form>
  );
}
