// The tree's screen as the engine last gave it, and the queue of commands that change it.
import { batch, computed, signal } from "@preact/signals";
import { edits, type TreeCommand, type TreeView } from "../../protocol";
import { ProblemSlot, request, requestAsTask } from "../engine";
import { addNotice, reportFailure, revision, view } from "../session";
import { focusTree } from "./focus";

export const screen = signal<TreeView | null>(null);
export const hasUnsaved = computed(() => screen.value?.hasUnsaved ?? false);

/** Where the scroll bar is. The screen follows it. */
export const firstRow = signal(0);

/** Why the last command failed. */
export const treeProblem = new ProblemSlot();

/** Changes whenever another row is selected, or the selected one may have changed. */
export const selectionKey = computed(() => {
  const selected = screen.value?.selected;
  return `${selected?.route} ${selected?.tag} ${revision.value}`;
});

/** The text that is being edited: in the selected row, or as `snbt` beside the tree. */
export const editor = signal<{ field: "value" | "name" | "snbt"; text: string } | null>(null);

export const hasWorkToLose = computed(() => hasUnsaved.value || editor.value?.field === "snbt");

let height = 40;
let queue: Promise<unknown> = Promise.resolve();

export function resetTree(): void {
  screen.value = null;
  firstRow.value = 0;
  treeProblem.clear();
  editor.value = null;
}

export const rowsOnScreen = (): number => height;

/** Gets the screen anew, and leaves any message as it is. */
export const refresh = (): void => void send({ do: "show" }).catch(reportFailure);

export function setRowsOnScreen(rows: number): void {
  height = rows;
  refresh();
}

/** Resolves once `screen` shows the result of every command so far. */
export const treeSettled = (): Promise<unknown> => queue;

type Verb = TreeCommand["do"];
const keepSelection: Verb[] = ["show", "markSaved"];

const jumps: Verb[] = ["search", "goToPath", "goToBlock", "goToChunk", "goToRow", "goToByte"];

/** The engine scrolls as little as it can, which leaves a row that was jumped to at the very edge. */
function withRoomBelow({ selectedNumber }: TreeView): Promise<TreeView> {
  const first = Math.max(selectedNumber - Math.floor(height / 3), 0);
  return request("tree", { command: { do: "show" }, first, height });
}

/** Runs a command in its turn, and throws if it fails. */
export function send(command: TreeCommand): Promise<void> {
  // The text beside the tree belongs to the selected row, which must stay as it is until then.
  if (editor.value?.field === "snbt" && ![...keepSelection, "set"].includes(command.do)) {
    return Promise.reject(new Error("Apply or cancel the edit of the SNBT first."));
  }
  const done = queue.then(async () => {
    const args = { command, first: firstRow.peek(), height };
    const listeners = { onProblem: addNotice };
    let next = await (command.do === "search"
      ? requestAsTask("Searching", "tree", args, listeners)
      : request("tree", args, listeners));
    if (jumps.includes(command.do) && next.first !== args.first) next = await withRoomBelow(next);
    batch(() => {
      screen.value = next;
      if (next.first !== args.first) firstRow.value = next.first;
      if (edits.has(command.do)) revision.value++;
      if (!keepSelection.includes(command.do)) treeProblem.clear();
    });
  });
  queue = done.catch(() => {});
  return done;
}

export const perform = (command: TreeCommand): Promise<boolean> =>
  treeProblem.attempt(() => send(command));

let turns: Promise<unknown> = Promise.resolve();

/**
 * Does what a key or click asks for, once all that was asked for before shows on screen. Otherwise
 * Delete and then a quick arrow could delete the wrong row.
 */
export function inTurn(action: () => unknown): void {
  // Keys that were typed just before a row's editor appeared were meant for the editor.
  const isTyping = () => editor.value !== null && editor.value.field !== "snbt";
  turns = turns
    .then(treeSettled)
    .then(() => isTyping() || action())
    .catch(reportFailure);
}

export const performInTurn = (command: TreeCommand): void => inTurn(() => perform(command));

/** Goes somewhere in the tree from another view. If it throws, that view stays in front. */
export async function reveal(command: TreeCommand): Promise<void> {
  await send(command);
  view.value = "tree";
  focusTree();
}

let isScrollWaiting = false;

/** A wheel sends many events in the time of one request, so only the newest is followed. */
export function scrollTo(first: number): void {
  firstRow.value = first;
  if (isScrollWaiting) return;
  isScrollWaiting = true;
  void queue.then(() => {
    isScrollWaiting = false;
    refresh();
  });
}
