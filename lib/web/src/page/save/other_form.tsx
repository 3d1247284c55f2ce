// The part of the Save dialog that converts the selected document.
import { useState } from "preact/hooks";
import type { Form, Problem } from "../../protocol";
import { problemOf, requestAsTask } from "../engine";
import { screen } from "../tree/tree_state";
import { Button } from "../ui/button";
import { download } from "../ui/download";
import { ChoiceField, submitting } from "../ui/fields";
import { Problems } from "../ui/problems";
import { baseName, oneLine } from "../ui/text";

const formats: [Form["format"], string][] = [
  ["snbt", "SNBT"],
  ["nbt", "Binary NBT"],
  ["json", "JSON"],
  ["typed-json", "JSON with types"],
  ["yaml", "YAML"],
  ["xml", "XML for XNBTEdit"],
  ["nbted", "Text for nbted"],
  ["nbt2yaml", "YAML for nbt2yaml"],
  ["nbt2json", "JSON for nbt2json"],
  ["prismarine", "JSON for prismarine-nbt"],
];

const dialects: [NonNullable<Form["dialect"]> | "", string][] = [
  ["", "As it is"],
  ["java", "Java"],
  ["bedrock", "Bedrock"],
  ["java-network", "Java network"],
  ["bedrock-network", "Bedrock network"],
];

const compressions: [NonNullable<Form["compression"]> | "", string][] = [
  ["", "As it is"],
  ["gzip", "gzip"],
  ["zlib", "zlib"],
  ["none", "None"],
];

export function OtherForm() {
  const [form, setForm] = useState<Form>({ format: "snbt" });
  const [problems, setProblems] = useState<(Problem | null)[]>([]);
  if (!screen.value) return null;
  const { place, selected } = screen.value;
  const isBinary = form.format === "nbt";

  async function convert() {
    const losses: Problem[] = [];
    const onProblem = (loss: Problem) => losses.push(loss);
    try {
      const wanted = isBinary ? form : { format: form.format };
      download(await requestAsTask("Converting", "saveAs", wanted, { onProblem }));
      setProblems(losses);
    } catch (error) {
      setProblems([problemOf(error)]);
    }
  }

  return (
    <section>
      <h3>In another form</h3>
      {selected.tag === null ? (
        <p class="hint">Select a file or a chunk in the tree to convert it.</p>
      ) : (
        <form onSubmit={submitting(convert)}>
          <p class="hint">
            A copy of {place.chunk && `chunk ${place.chunk.x}, ${place.chunk.z} of `}
            <code>{oneLine(baseName(place.file))}</code>, with your changes.
          </p>
          <div class="field-row">
            <ChoiceField
              label="Format"
              choices={formats}
              value={form.format}
              onChoice={(format) => setForm({ ...form, format })}
            />
            {isBinary && (
              <>
                <ChoiceField
                  label="Edition"
                  choices={dialects}
                  value={form.dialect ?? ""}
                  onChoice={(dialect) => setForm({ ...form, dialect: dialect || undefined })}
                />
                <ChoiceField
                  label="Compression"
                  choices={compressions}
                  value={form.compression ?? ""}
                  onChoice={(codec) => setForm({ ...form, compression: codec || undefined })}
                />
              </>
            )}
          </div>
          <Problems problems={problems} />
          <div class="buttons">
            <Button type="submit" icon="download" label="Convert and download" />
          </div>
        </form>
      )}
    </section>
  );
}
