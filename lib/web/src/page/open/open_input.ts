// Opens an input in place of the one before, after asking about unsaved changes.
import { batch, signal } from "@preact/signals";
import type { Problem, Source } from "../../protocol";
import { problemOf, request, requestAsTask } from "../engine";
import { resetDimensions } from "../map/dimensions";
import { addNotice, info, infoProblem, notices, opened, reportFailure, view } from "../session";
import { resetTables } from "../tables/table_state";
import { hasWorkToLose, resetTree } from "../tree/tree_state";

/** While it is set, the user is being asked. It takes the answer. */
export const discardQuestion = signal<((discard: boolean) => void) | null>(null);

async function mayReplaceInput(): Promise<boolean> {
  if (!hasWorkToLose.value) return true;
  const discard = await new Promise<boolean>((answer) => {
    discardQuestion.value = answer;
  });
  discardQuestion.value = null;
  return discard;
}

let serial = 0;

/** Returns false if the user keeps the old input. It throws if the new one cannot be opened. */
export async function tryToOpen(source: Source): Promise<boolean> {
  if (!(await mayReplaceInput())) return false;
  const problems: Problem[] = [];
  const input = await requestAsTask("Opening", "open", source, {
    onProblem: (problem) => problems.push(problem),
  });
  batch(() => {
    opened.value = { ...input, serial: ++serial };
    view.value = "tree";
    notices.value = [];
    info.value = null;
    infoProblem.value = null;
    problems.forEach(addNotice);
    resetTree();
    resetTables();
    resetDimensions();
  });
  void loadInfo();
  return true;
}

export async function openInput(source: Source | Promise<Source>): Promise<void> {
  notices.value = [];
  try {
    await tryToOpen(await source);
  } catch (error) {
    reportFailure(error);
  }
}

async function loadInfo(): Promise<void> {
  const asked = serial;
  try {
    const answer = await request("info", {});
    if (asked === serial) info.value = answer;
  } catch (error) {
    if (asked === serial) infoProblem.value = problemOf(error);
  }
}
