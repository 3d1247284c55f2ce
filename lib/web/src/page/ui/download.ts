// Hands a file to the browser's downloads.
import type { SavedFile } from "../../protocol";
import { announce } from "../session";
import { baseName } from "./text";

export function download({ path, bytes }: SavedFile): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  link.download = baseName(path);
  link.click();
  // A browser may ask where to save it before it reads the bytes.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  announce(`Downloaded ${link.download}`);
}
