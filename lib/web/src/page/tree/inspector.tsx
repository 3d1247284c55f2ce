// The panel beside the tree, which shows the selected row as SNBT or as bytes.
import { useState } from "preact/hooks";
import { info, infoProblem } from "../session";
import { Button } from "../ui/button";
import { EmptyState } from "../ui/empty_state";
import { Problems } from "../ui/problems";
import { TabPanel, Tabs } from "../ui/tabs";
import { plural } from "../ui/text";
import { runAction, startEditing, treeActions } from "./actions";
import { goToNextDamage } from "./damage_watch";
import { HexPane } from "./hex_pane";
import { SnbtEditor } from "./snbt_editor";
import { SnbtPane } from "./snbt_pane";
import { editor, screen, selectionKey } from "./tree_state";

type PaneName = "snbt" | "hex" | "about";

export function Inspector() {
  const [chosen, choose] = useState<PaneName>("snbt");
  const selected = screen.value?.selected;
  const hasTag = !!selected?.tag;
  const editing = editor.value?.field === "snbt" ? editor.value : null;
  const pane = editing ? "snbt" : chosen;
  // Until a document is selected, the facts about the input are all that there is to show.
  const standIn = !hasTag && !selected?.problem && <About />;

  return (
    <section class="inspector" aria-label="The selected row">
      <div class="toolbar">
        <Tabs<PaneName>
          label="Forms of the selected row"
          selected={pane}
          onSelect={choose}
          tabs={[
            { name: "snbt", label: "SNBT" },
            { name: "hex", label: "Hex" },
            { name: "about", label: "About" },
          ]}
        />
        {pane === "snbt" && hasTag && !editing && (
          <Button
            icon="edit"
            label="Edit as text"
            onClick={() => runAction({ ...treeActions.edit, run: () => startEditing("snbt") })}
          />
        )}
      </div>
      <Problems problems={[selected?.problem]} />
      {!!selected?.damaged && !selected.problem && (
        <p class="pane-foot">
          {plural(selected.damaged, "chunk or file here is", "chunks or files here are")} damaged.
          <button type="button" class="link" onClick={goToNextDamage}>
            Go to the next
          </button>
        </p>
      )}
      <TabPanel name="snbt" selected={pane}>
        {editing && <SnbtEditor text={editing.text} />}
        {!editing && pane === "snbt" && (hasTag ? <SnbtPane at={selectionKey.value} /> : standIn)}
      </TabPanel>
      <TabPanel name="hex" selected={pane}>
        {pane === "hex" && (hasTag ? <HexPane at={selectionKey.value} /> : standIn)}
      </TabPanel>
      <TabPanel name="about" selected={pane}>
        {pane === "about" && <About />}
      </TabPanel>
    </section>
  );
}

function About() {
  if (infoProblem.value) return <Problems problems={[infoProblem.value]} />;
  if (!info.value) return <EmptyState icon="note" title="Reading the input…" />;
  return (
    <pre class="code about" tabIndex={0}>
      {info.value.text.split("\n").map((line, index) => (
        <div key={index}>{line}</div>
      ))}
    </pre>
  );
}
