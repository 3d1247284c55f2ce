// Adds a tag: an empty one of some type, to be edited at once, or any value written as SNBT.
import { useState } from "preact/hooks";
import type { TagName, TreeView } from "../../protocol";
import { Button } from "../ui/button";
import { closeDialog, Dialog } from "../ui/dialog";
import { CodeField, submitting, TextField } from "../ui/fields";
import { useProblemSlot } from "../ui/hooks";
import { Problems } from "../ui/problems";
import { oneLine } from "../ui/text";
import { startEditing } from "./actions";
import { TagIcon, tagLooks, tagNames } from "./tag_icon";
import { screen, send } from "./tree_state";

const elementTags: Partial<Record<TagName, TagName>> = {
  byte_array: "byte",
  int_array: "int",
  long_array: "long",
};

/** A new element most likely has the type of its neighbours. */
function likelyTag({ selected, rows, addNeedsName }: TreeView): TagName {
  if (addNeedsName || !selected.tag) return "string";
  if (selected.value) return selected.tag;
  const firstChild = rows.find(({ route }) => String(route) === String([...selected.route, 0]));
  return elementTags[selected.tag] ?? firstChild?.tag ?? "compound";
}

export function AddDialog() {
  const shown = screen.value;
  const [name, setName] = useState("");
  const [tag, setTag] = useState<TagName | "snbt">(shown ? likelyTag(shown) : "string");
  const [snbt, setSnbt] = useState("");
  const failure = useProblemSlot();
  if (!shown) return null;

  async function add() {
    await send({ do: "add", name, snbt: tag === "snbt" ? snbt : tagLooks[tag].empty });
    closeDialog();
    if (tag !== "snbt" && screen.value?.selected.value) await startEditing("value");
  }

  return (
    <Dialog title="Add a tag">
      <form onSubmit={submitting(() => failure.attempt(add))}>
        <p class="hint">
          It goes {shown.selected.value ? "after" : "into"}{" "}
          <code>
            {oneLine(shown.selected.kind === "value" ? shown.place.path : shown.selected.name)}
          </code>
          .
        </p>
        {shown.addNeedsName && <TextField label="Name" required value={name} onText={setName} />}
        <fieldset class="tag-choices">
          <legend>Type</legend>
          {[...tagNames, "snbt" as const].map((choice) => (
            <label key={choice}>
              <input
                class="unseen"
                type="radio"
                name="tag"
                checked={choice === tag}
                onChange={() => setTag(choice)}
              />
              {choice !== "snbt" && <TagIcon tag={choice} />}
              {choice === "snbt" ? "Any value, written as SNBT" : tagLooks[choice].label}
            </label>
          ))}
        </fieldset>
        {tag === "snbt" && (
          <CodeField label="Value" rows={5} required value={snbt} onText={setSnbt} />
        )}
        <Problems problems={[failure.problem]} />
        <div class="buttons">
          <Button label="Cancel" onClick={closeDialog} />
          <Button look="primary" type="submit" label="Add" />
        </div>
      </form>
    </Dialog>
  );
}
