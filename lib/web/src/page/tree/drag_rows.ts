// Reorders a tag among its siblings by dragging its row.
import { signal } from "@preact/signals";
import type { Route, TreeRow } from "../../protocol";
import { performInTurn } from "./tree_state";

const drag = signal<{ from: Route; over: Route | null } | null>(null);

/** How far the dragged tag would move if it were dropped on this row. It is 0 if it cannot be. */
function distanceTo({ route }: TreeRow): number {
  const from = drag.value?.from;
  if (!from || String(from.slice(0, -1)) !== String(route.slice(0, -1))) return 0;
  return (route.at(-1) ?? 0) - (from.at(-1) ?? 0);
}

export function dropSide(row: TreeRow): "above" | "below" | undefined {
  if (String(drag.value?.over) !== String(row.route) || distanceTo(row) === 0) return undefined;
  return distanceTo(row) < 0 ? "above" : "below";
}

export function dragHandlers(row: TreeRow) {
  if (row.kind !== "value") return {};
  return {
    draggable: true,
    onDragStart: (event: DragEvent) => {
      // Firefox starts no drag without data.
      event.dataTransfer?.setData("text/plain", row.name);
      drag.value = { from: row.route, over: null };
    },
    onDragOver: (event: DragEvent) => {
      if (drag.value) drag.value = { ...drag.value, over: row.route };
      if (distanceTo(row) !== 0) event.preventDefault();
    },
    onDrop: (event: DragEvent) => {
      const by = distanceTo(row);
      if (by === 0) return;
      event.preventDefault();
      drag.value = null;
      performInTurn({ do: "reorder", by });
    },
    onDragEnd: () => {
      drag.value = null;
    },
  };
}
