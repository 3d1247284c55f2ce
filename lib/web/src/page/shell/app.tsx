// The page's frame: the header, the view in front, the status bar and the dialogs.
import { useSignalEffect } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { loadEngine } from "../engine";
import { MapView } from "../map/map_view";
import { DiscardDialog } from "../open/discard_dialog";
import { DropTarget } from "../open/drop_target";
import { FilePickers } from "../open/file_pickers";
import { PasteDialog } from "../open/paste_dialog";
import { Welcome } from "../open/welcome";
import { SaveDialog } from "../save/save_dialog";
import { dialog, notices, opened, view } from "../session";
import { TablesView } from "../tables/tables_view";
import { AddDialog } from "../tree/add_dialog";
import { GoToDialog } from "../tree/go_to_dialog";
import { hasUnsaved, hasWorkToLose } from "../tree/tree_state";
import { TreeView } from "../tree/tree_view";
import { useDocumentEvent } from "../ui/hooks";
import { MenuHost } from "../ui/menu";
import { Problems } from "../ui/problems";
import { TabPanel } from "../ui/tabs";
import { Header } from "./header";
import { HelpDialog } from "./help_dialog";
import { onPageKey } from "./page_shortcuts";
import { StatusBar } from "./status_bar";

const dialogs = {
  help: HelpDialog,
  paste: PasteDialog,
  save: SaveDialog,
  add: AddDialog,
  goTo: GoToDialog,
};

export function App() {
  useEffect(() => void loadEngine(), []);
  useDocumentEvent("keydown", onPageKey);

  useSignalEffect(() => {
    const mark = hasUnsaved.value ? "• " : "";
    document.title = opened.value ? `${mark}${opened.value.name} – nbtflow` : "nbtflow";
    if (!hasWorkToLose.value) return;
    const warn = (event: Event) => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  });

  const FrontDialog = dialog.value && dialogs[dialog.value];
  return (
    <div class="app">
      <Header />
      {opened.value ? <Views key={opened.value.serial} /> : <Welcome />}
      <StatusBar />
      {FrontDialog && <FrontDialog />}
      <DiscardDialog />
      <DropTarget />
      <FilePickers />
      <MenuHost />
    </div>
  );
}

function Views() {
  const dismiss = () => {
    notices.value = [];
  };
  return (
    <main class="views">
      <Problems problems={notices.value} onDismiss={dismiss} />
      <TabPanel name="tree" selected={view.value}>
        <TreeView />
      </TabPanel>
      <TabPanel name="map" selected={view.value}>
        <MapView />
      </TabPanel>
      <TabPanel name="tables" selected={view.value}>
        <TablesView />
      </TabPanel>
    </main>
  );
}
