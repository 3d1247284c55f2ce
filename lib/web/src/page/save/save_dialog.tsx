// Saves by download: the changed files as they were stored, or the selected document in another form.
import { useState } from "preact/hooks";
import type { Problem, Reply, SavedFile } from "../../protocol";
import { pageProblem, requestAsTask } from "../engine";
import { opened } from "../session";
import { editor, perform, treeSettled } from "../tree/tree_state";
import { Button } from "../ui/button";
import { closeDialog, Dialog } from "../ui/dialog";
import { download } from "../ui/download";
import { useAnswer } from "../ui/hooks";
import { Problems } from "../ui/problems";
import { baseName, formatSize, oneLine, plural } from "../ui/text";
import { OtherForm } from "./other_form";

export function SaveDialog() {
  const { value, problem } = useAnswer("save", async (signal) => {
    await treeSettled();
    const warnings: Problem[] = [];
    if (editor.value?.field === "snbt") {
      warnings.push(pageProblem("The SNBT that you are editing is not applied yet.", "warning"));
    }
    const onProblem = (warning: Problem) => warnings.push(warning);
    return { ...(await requestAsTask("Saving", "save", {}, { signal, onProblem })), warnings };
  });
  return (
    <Dialog title="Save">
      <section>
        <h3>In its own form</h3>
        {value && <ChangedFiles {...value} />}
        {!value && !problem && <progress aria-label="Preparing the files" />}
        <Problems problems={[problem, ...(value?.warnings ?? [])]} />
      </section>
      <OtherForm />
    </Dialog>
  );
}

async function finishWith(file: SavedFile): Promise<void> {
  download(file);
  closeDialog();
  await perform({ do: "markSaved" });
}

const takeFocus = (buttons: HTMLElement | null) => buttons?.querySelector("button")?.focus();

function ChangedFiles({ files, zip, removed }: Reply<"save">) {
  const [taken, setTaken] = useState(new Set<string>());
  const [first] = files;
  if (!first) return <p class="hint">No file has changed.</p>;

  const isOneFile = files.length === 1 && ["file", "region"].includes(opened.value?.kind ?? "");
  const whole = isOneFile ? first : zip;

  function take(file: SavedFile) {
    const now = new Set(taken).add(file.path);
    setTaken(now);
    if (now.size === files.length) void finishWith(file);
    else download(file);
  }

  return (
    <>
      <p class="hint">
        {isOneFile
          ? "It keeps its format, and every tag that you did not change."
          : `${plural(files.length, "file has", "files have")} changed. Close the game and back the world up, then put each file at its path. The zip has these paths. Open the world again before you edit more.`}
      </p>
      {!isOneFile && (
        <ul class="changed-files">
          {files.map((file) => (
            <li key={file.path}>
              <code>{oneLine(file.path)}</code>
              <span class="hint">
                {taken.has(file.path) ? "downloaded" : formatSize(file.bytes.length)}
              </span>
              <Button
                look="icon"
                icon="download"
                label={`Download ${oneLine(file.path)}`}
                onClick={() => take(file)}
              />
            </li>
          ))}
        </ul>
      )}
      {removed.length > 0 && (
        <Problems
          problems={[pageProblem(`Also delete from the world:\n${removed.join("\n")}`, "warning")]}
        />
      )}
      <div class="buttons" ref={takeFocus}>
        <Button
          look="primary"
          icon="download"
          label={`Download ${oneLine(baseName(whole.path))}`}
          onClick={() => finishWith(whole)}
        />
      </div>
    </>
  );
}
