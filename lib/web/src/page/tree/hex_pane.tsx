// The selected document's uncompressed bytes, with the selected tag marked. A click selects a byte's tag.
import { useRef, useState } from "preact/hooks";
import type { Hex } from "../../protocol";
import { request } from "../engine";
import { useAnswer, useSize } from "../ui/hooks";
import { Problems } from "../ui/problems";
import { RowScroller } from "../ui/row_scroller";
import { formatCount, plural } from "../ui/text";
import { perform, selectionKey } from "./tree_state";

const rowHeight = 20;
const hex = (value: number, digits: number) => value.toString(16).padStart(digits, "0");
const character = (byte: number) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : "·");

export function HexPane({ at }: { at: string }) {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const columns = width >= 530 ? 16 : 8;
  const rows = Math.max(Math.floor(height / rowHeight), 1);

  // It follows the selection, but stays where it is after scrolling or a click in it.
  const [scrolled, setScrolled] = useState<{ at: string | null; offset: number } | null>(null);
  const offset = scrolled && (scrolled.at ?? at) === at ? scrolled.offset : undefined;
  const length = rows * columns;
  const { value, problem } = useAnswer(`${at} ${offset} ${length}`, (signal) =>
    request("hex", { offset, length }, { signal }),
  );

  const lastTop = Math.max(Math.ceil((value?.size ?? 0) / columns) - rows, 0);
  const top = Math.floor((offset ?? value?.offset ?? 0) / columns);
  const scrollTo = (row: number) =>
    setScrolled({ at, offset: Math.min(Math.max(Math.round(row), 0), lastTop) * columns });

  async function onClick({ target }: MouseEvent) {
    const byte = (target as HTMLElement).dataset.offset;
    if (byte === undefined) return;
    const here = top * columns;
    setScrolled({ at: null, offset: here });
    await perform({ do: "goToByte", offset: Number(byte) });
    setScrolled({ at: selectionKey.value, offset: here });
  }

  function onKeyDown(event: KeyboardEvent) {
    const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -rows, PageDown: rows };
    const step = { ...steps, Home: -top, End: lastTop }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    scrollTo(top + step);
  }

  return (
    <>
      <Problems problems={[problem]} />
      <RowScroller
        frame={frame}
        rowHeight={rowHeight}
        first={top}
        lastFirst={Math.max(lastTop, top)}
        onScroll={scrollTo}
      >
        <section
          class="hex"
          aria-label="Bytes"
          tabIndex={0}
          onClick={onClick}
          onKeyDown={onKeyDown}
        >
          {value && <HexRows part={value} columns={columns} />}
        </section>
      </RowScroller>
      {value && (
        <p class="pane-foot">
          <span class="key is-head">type and name</span>
          <span class="key is-payload">
            {plural(value.end - value.payload, "byte")} at {formatCount(value.payload)}
          </span>
          <span>
            of {formatCount(value.size)}
            <span class="if-wide">, uncompressed</span>
          </span>
        </p>
      )}
    </>
  );
}

function HexRows({ part, columns }: { part: Hex; columns: number }) {
  const roleOf = (offset: number) => {
    if (offset < part.start || offset >= part.end) return undefined;
    return offset < part.payload ? "is-head" : "is-payload";
  };
  const rows = [];
  for (let first = 0; first < part.bytes.length; first += columns) {
    const start = part.offset + first;
    const cells = (show: (byte: number) => string) =>
      [...part.bytes.subarray(first, first + columns)].map((byte, index) => (
        <span key={index} class={roleOf(start + index)} data-offset={start + index}>
          {show(byte)}
        </span>
      ));
    rows.push(
      <div key={first} class="hex-row" style={{ "--columns": columns }}>
        <span class="offset">{hex(start, Math.max(hex(part.size, 0).length, 6))}</span>
        <span class="digits">{cells((byte) => hex(byte, 2))}</span>
        <span class="characters">{cells(character)}</span>
      </div>,
    );
  }
  return <>{rows}</>;
}
