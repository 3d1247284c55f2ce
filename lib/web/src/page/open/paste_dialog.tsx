// Opens text that the user pastes or types.
import { useState } from "preact/hooks";
import { Button } from "../ui/button";
import { closeDialog, Dialog } from "../ui/dialog";
import { CodeField, submitting } from "../ui/fields";
import { useProblemSlot } from "../ui/hooks";
import { Problems } from "../ui/problems";
import { tryToOpen } from "./open_input";

export function PasteDialog() {
  const [text, setText] = useState("");
  const failure = useProblemSlot();

  async function open() {
    if (await tryToOpen({ kind: "text", text })) closeDialog();
  }

  return (
    <Dialog title="Open pasted text" isWide>
      <form onSubmit={submitting(() => failure.attempt(open))}>
        <CodeField
          label="SNBT, JSON or YAML"
          placeholder={'{id: "minecraft:elytra", count: 1}'}
          rows={12}
          required
          value={text}
          onText={setText}
        />
        <Problems problems={[failure.problem]} />
        <div class="buttons">
          <Button label="Cancel" onClick={closeDialog} />
          <Button look="primary" type="submit" label="Open" shortcut="Ctrl+Enter" />
        </div>
      </form>
    </Dialog>
  );
}
