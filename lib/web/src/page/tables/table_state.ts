// The query that is being written, and the rows of the one that last ran.
import { signal } from "@preact/signals";
import type { Column, Problem, TableQuery, TableRow, TableStats } from "../../protocol";
import { ProblemSlot, problemOf, request, requestAsTask, withProblem } from "../engine";
import { revision, view } from "../session";
import { download } from "../ui/download";

/** A world has billions of blocks. The page keeps this many rows, and the CSV has them all. */
export const mostRows = 100_000;

export interface TableResult {
  query: TableQuery;
  columns: Column[];
  commandLine: string;
  /** It grows in place while the query runs. */
  rows: TableRow[];
  problems: Problem[];
  state: "running" | "done" | "cancelled" | "failed";
  stats?: TableStats;
  /** That of the data which it was read from. */
  revision: number;
}

const firstDraft: TableQuery = { table: "items" };
export const draft = signal(firstDraft);
export const result = signal<TableResult | null>(null);

/** Why the last query did not start, or a row or the CSV could not be had. */
export const tableProblem = new ProblemSlot();

let running = new AbortController();

export const stopQuery = (): void => running.abort();

export function resetTables(): void {
  stopQuery();
  draft.value = firstDraft;
  result.value = null;
  tableProblem.clear();
}

export function runQuery(query: TableQuery): Promise<boolean> {
  stopQuery();
  running = new AbortController();
  const { signal } = running;
  draft.value = query;
  view.value = "tables";
  return tableProblem.attempt(async () => {
    const described = await request("describe", query, { signal }).catch((error: unknown) => {
      // Old rows under a new condition would pass for its answer.
      if (!signal.aborted) result.value = null;
      throw error;
    });
    const empty = { rows: [], problems: [], revision: revision.value };
    await readRows({ query, ...described, ...empty, state: "running" }, signal);
  });
}

async function readRows(started: TableResult, signal: AbortSignal): Promise<void> {
  const { query, rows } = started;
  let problems: Problem[] = [];
  result.value = started;
  const show = (news: Partial<TableResult> = {}) => {
    if (result.value?.rows === rows) result.value = { ...result.value, ...news };
  };
  const listeners = {
    signal,
    onRows: (more: TableRow[]) => {
      for (const row of more) rows.push(row);
      show();
    },
    onProblem: (problem: Problem) => {
      problems = withProblem(problems, problem);
      show({ problems });
    },
  };
  try {
    const label = query.table === "check" ? "Checking" : "Reading";
    const stats = await requestAsTask(label, "table", { ...query, limit: mostRows }, listeners);
    show({ state: "done", stats });
  } catch (error) {
    const problem = problemOf(error);
    show(problem ? { state: "failed", problems: [problem, ...problems] } : { state: "cancelled" });
  }
}

export const exportCsv = (query: TableQuery): Promise<boolean> =>
  tableProblem.attempt(async () => download(await requestAsTask("Exporting", "csv", query)));
