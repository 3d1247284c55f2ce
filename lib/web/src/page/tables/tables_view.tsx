// The Tables tab: the form, the rows, and below them how the query went.
import { revision } from "../session";
import { Button } from "../ui/button";
import { CommandLine } from "../ui/command_line";
import { EmptyState } from "../ui/empty_state";
import { Problems } from "../ui/problems";
import { formatCount, plural } from "../ui/text";
import { questions } from "./examples";
import { QueryForm } from "./query_form";
import { ResultGrid } from "./result_grid";
import {
  exportCsv,
  mostRows,
  result,
  runQuery,
  type TableResult,
  tableProblem,
} from "./table_state";

export function TablesView() {
  const shown = result.value;
  return (
    <div class="tables-view">
      <QueryForm />
      <Problems problems={[tableProblem.problem]} />
      {!shown && <Questions />}
      {shown && (shown.rows.length > 0 ? <ResultGrid result={shown} /> : <NoRows {...shown} />)}
      {shown && <Problems problems={shown.problems} />}
      {shown && (
        <div class="result-bar">
          <p class="tally" role="status" aria-busy={shown.state === "running"}>
            {tally(shown)}
          </p>
          <CommandLine text={shown.commandLine} />
          <Button icon="download" label="Export CSV" onClick={() => exportCsv(shown.query)} />
        </div>
      )}
    </div>
  );
}

function tally({ rows, state, stats, revision: readAt }: TableResult): string {
  const count = plural(rows.length, "row");
  if (state === "running") return `${count} so far`;
  if (!stats) return `${count}, ${state} before the end`;
  const parts = [
    rows.length >= mostRows ? `The first ${formatCount(mostRows)} rows; the CSV has all` : count,
    stats.chunks > 0 && `${plural(stats.chunks, "chunk")} read`,
    stats.errors > 0 && plural(stats.errors, "error"),
    readAt !== revision.value && "from before your last edit",
  ];
  return parts.filter(Boolean).join(" · ");
}

function NoRows({ query, state, stats }: TableResult) {
  if (state === "running") return <EmptyState icon="table" title="Reading…" />;
  if (!stats || stats.errors > 0) {
    return <EmptyState icon="warning" title="No rows, but not everything was read" />;
  }
  if (query.table !== "check" || query.where) return <EmptyState icon="search" title="No rows" />;
  return (
    <EmptyState icon="check" title="No damage found">
      <p>
        Checked {plural(stats.files, "file")} and {plural(stats.chunks, "chunk")}.
      </p>
    </EmptyState>
  );
}

function Questions() {
  return (
    <EmptyState icon="table" title="Ask the world a question">
      <p>Choose a table and type a condition, or start from one of these.</p>
      <div class="buttons">
        {questions.map(([label, query]) => (
          <Button key={label} label={label} onClick={() => runQuery(query)} />
        ))}
      </div>
    </EmptyState>
  );
}
