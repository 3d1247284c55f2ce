// Lets files be dropped anywhere on the page, and says so while they are dragged over it.
import { useState } from "preact/hooks";
import { useDocumentEvent } from "../ui/hooks";
import { openInput } from "./open_input";
import { droppedSource } from "./sources";

const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;

export function DropTarget() {
  const [isOver, setOver] = useState(false);
  useDocumentEvent("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    setOver(true);
  });
  useDocumentEvent("dragleave", (event) => event.relatedTarget || setOver(false));
  useDocumentEvent("drop", (event) => {
    if (!event.dataTransfer || !hasFiles(event)) return;
    event.preventDefault();
    setOver(false);
    void openInput(droppedSource(event.dataTransfer));
  });
  return isOver ? <div class="drop-overlay">Drop to open</div> : null;
}
