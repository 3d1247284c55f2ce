// A table's rows. A click on one goes to its tag, and a click on a heading sorts.
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Column, TableQuery, TableRow } from "../../protocol";
import { reveal } from "../tree/tree_state";
import { useSize } from "../ui/hooks";
import { Icon } from "../ui/icon";
import { RowScroller } from "../ui/row_scroller";
import { oneLine } from "../ui/text";
import { runQuery, type TableResult, tableProblem } from "./table_state";

const rowHeight = 28;
/** The first rows decide how wide the columns are, so that they hold still while more arrive. */
const measuredRows = 500;
const widestColumn = 80;

const isNumeric = ({ type }: Column) => type === "integer" || type === "real";

/** A column, and which of a row's cells is its own. */
type PlacedColumn = Column & { at: number };

/** Every table starts with these, which would push what was asked for off the screen. */
const placeColumns = ["file", "dimension", "chunk_x", "chunk_z"];

function inScreenOrder({ columns, query }: TableResult): PlacedColumn[] {
  const placed = columns.map((column, at) => ({ ...column, at }));
  if (query.columns || query.by || query.table === "check") return placed;
  const rank = ({ name }: Column) => Number(placeColumns.includes(name)) + Number(name === "file");
  return placed.sort((a, b) => rank(a) - rank(b));
}

function columnWidths(columns: PlacedColumn[], rows: TableRow[]): string {
  const widths = columns.map(({ name, at }) => {
    const longest = Math.max(name.length + 2, ...rows.map(({ cells }) => cells[at]?.length ?? 0));
    const width = Math.min(longest, widestColumn) + 3;
    return `minmax(${width}ch, ${width}fr)`;
  });
  return widths.join(" ");
}

function goTo(row?: TableRow): void {
  const origin = row?.origin;
  if (origin) void tableProblem.attempt(() => reveal({ do: "goToRow", origin }));
}

export function ResultGrid({ result }: { result: TableResult }) {
  const { rows } = result;
  const columns = useMemo(() => inScreenOrder(result), [rows]);
  const frame = useRef<HTMLDivElement>(null);
  // The headings take the room of one row.
  const height = Math.max(Math.floor(useSize(frame).height / rowHeight) - 1, 1);
  const lastFirst = Math.max(rows.length - height, 0);
  const [scrolled, setScrolled] = useState(0);
  const [selected, setSelected] = useState(0);
  const first = Math.min(scrolled, lastFirst);
  // Each query has an array of its own, and starts at the top.
  useLayoutEffect(() => {
    setScrolled(0);
    setSelected(0);
  }, [rows]);

  const measured = Math.min(rows.length, measuredRows);
  const widths = useMemo(
    () => columnWidths(columns, rows.slice(0, measured)),
    [columns, rows, measured],
  );

  function onKeyDown(event: KeyboardEvent) {
    if (event.target !== event.currentTarget) return;
    if (event.key === "Enter") goTo(rows[selected]);
    const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -height, PageDown: height };
    const step = { ...steps, Home: -rows.length, End: rows.length }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const next = Math.min(Math.max(selected + step, 0), rows.length - 1);
    setSelected(next);
    setScrolled(Math.min(Math.max(first, next - height + 1), next));
  }

  const isSelectionShown = selected >= first && selected < first + height;
  return (
    <RowScroller
      frame={frame}
      rowHeight={rowHeight}
      first={first}
      lastFirst={lastFirst}
      onScroll={setScrolled}
    >
      <div
        class="grid"
        role="grid"
        aria-label="Rows"
        aria-rowcount={rows.length + 1}
        aria-activedescendant={isSelectionShown ? `result-${selected}` : undefined}
        tabIndex={0}
        style={{ "--columns": widths }}
        onKeyDown={onKeyDown}
      >
        <Headings query={result.query} columns={columns} />
        {rows.slice(first, first + height + 1).map((row, index) => (
          <div
            key={index}
            id={`result-${first + index}`}
            class={row.origin ? "has-tag" : undefined}
            role="row"
            aria-rowindex={first + index + 2}
            aria-selected={first + index === selected}
            onClick={() => {
              setSelected(first + index);
              goTo(row);
            }}
          >
            {columns.map((column) => (
              <Cell key={column.at} column={column} text={row.cells[column.at] ?? ""} />
            ))}
          </div>
        ))}
      </div>
    </RowScroller>
  );
}

function Cell({ column, text }: { column: Column; text: string }) {
  return (
    <div
      role="gridcell"
      class={isNumeric(column) ? "is-number" : undefined}
      title={text.length > widestColumn ? text.slice(0, 2000) : undefined}
    >
      {oneLine(text.slice(0, 500))}
    </div>
  );
}

function Headings({ query, columns }: { query: TableQuery; columns: Column[] }) {
  const orderOf = (name: string) => {
    if (query.sort === name) return "ascending";
    return query.sort === `-${name}` ? "descending" : undefined;
  };
  return (
    <div role="row" aria-rowindex={1} class="headings">
      {columns.map((column) => {
        const order = orderOf(column.name);
        const sort = order === "ascending" ? `-${column.name}` : column.name;
        return (
          <div
            key={column.name}
            role="columnheader"
            aria-sort={order}
            class={isNumeric(column) ? "is-number" : undefined}
          >
            <button type="button" tabIndex={-1} onClick={() => runQuery({ ...query, sort })}>
              {oneLine(column.name)}
              {order && <Icon name={order === "ascending" ? "up" : "down"} />}
            </button>
          </div>
        );
      })}
    </div>
  );
}
