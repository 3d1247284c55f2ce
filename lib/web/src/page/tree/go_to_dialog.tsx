// Goes to a block of the world, or to a path in the selected document.
import { useEffect, useState } from "preact/hooks";
import type { TreeCommand } from "../../protocol";
import { dimensionChoices, loadDimensions } from "../map/dimensions";
import { Button } from "../ui/button";
import { closeDialog, Dialog } from "../ui/dialog";
import { ChoiceField, submitting, TextField } from "../ui/fields";
import { useProblemSlot } from "../ui/hooks";
import { Problems } from "../ui/problems";
import { reveal, screen } from "./tree_state";

/** Two or three numbers, also as the game's debug screen parts them, are a block. */
function commandFor(text: string, dimension?: string): TreeCommand {
  const words = text.trim().split(/[\s,/]+/);
  const [x, second, third, ...more] = words.map((word) => Math.floor(Number(word)));
  const areNumbers = words.every((word) => /^-?\d+(\.\d+)?$/.test(word));
  if (!areNumbers || x === undefined || second === undefined || more.length > 0) {
    return { do: "goToPath", path: text.trim() };
  }
  const block = third === undefined ? { x, z: second } : { x, y: second, z: third };
  return { do: "goToBlock", dimension: dimension || undefined, ...block };
}

export function GoToDialog() {
  useEffect(loadDimensions, []);
  const dimensions = dimensionChoices();
  const [text, setText] = useState("");
  const [dimension, setDimension] = useState("");
  const failure = useProblemSlot();

  async function go() {
    // The top row may lie above the world's own folder, and then has no dimension.
    const isAtTop = screen.value?.selected.route.length === 0;
    await reveal(commandFor(text, dimension || (isAtTop ? dimensions[0]?.[0] : undefined)));
    closeDialog();
  }

  return (
    <Dialog title="Go to">
      <form onSubmit={submitting(() => failure.attempt(go))}>
        <TextField label="Path or block" required value={text} onText={setText} />
        <p class="hint">
          A path in the selected file or chunk, such as <code>Inventory[0].id</code>, or a block's{" "}
          <code>x y z</code> or <code>x z</code>.
        </p>
        {dimensions.length > 1 && (
          <ChoiceField
            label="The block's dimension"
            choices={[["", "That of the selected row"], ...dimensions]}
            value={dimension}
            onChoice={setDimension}
          />
        )}
        <Problems problems={[failure.problem]} />
        <div class="buttons">
          <Button label="Cancel" onClick={closeDialog} />
          <Button look="primary" type="submit" label="Go" />
        </div>
      </form>
    </Dialog>
  );
}
