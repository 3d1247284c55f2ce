// Asks before unsaved changes are lost.
import { dialog, opened } from "../session";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { oneLine } from "../ui/text";
import { discardQuestion } from "./open_input";

export function DiscardDialog() {
  const answer = discardQuestion.value;
  if (!answer) return null;
  const save = () => {
    answer(false);
    dialog.value = "save";
  };
  return (
    <Dialog title="Discard your changes?" onClose={() => answer(false)}>
      <p>
        <strong>{oneLine(opened.value?.name ?? "")}</strong> has changes that you have not
        downloaded. They are lost if you open something else.
      </p>
      <div class="buttons">
        <Button label="Keep editing" onClick={() => answer(false)} />
        <Button label="Save first" onClick={save} />
        <Button look="danger" label="Discard" onClick={() => answer(true)} />
      </div>
    </Dialog>
  );
}
