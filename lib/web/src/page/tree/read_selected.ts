// Reads a file as soon as it is selected, so that its SNBT shows without its row being opened.
import { useEffect } from "preact/hooks";
import { request } from "../engine";
import { refresh, screen } from "./tree_state";

/** Passing over a larger file with the arrow keys should not have to wait for it. */
const largestFile = 4 * 1024 * 1024;

export function useReadSelected(): void {
  const row = screen.value?.selected;
  const isUnread = row?.kind === "file" && row.count === null && !row.tag && !row.problem;
  const unread = isUnread && (row.bytes ?? 0) <= largestFile ? String(row.route) : null;
  useEffect(() => {
    // If the file cannot be read, the new screen has the reason in its row.
    if (unread !== null) request("snbt", { limit: 1 }).then(refresh, refresh);
  }, [unread]);
}
