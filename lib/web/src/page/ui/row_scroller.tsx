// A scroll bar for more rows than a browser could lay out. Only the rows on screen are its children.
import type { ComponentChildren, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  /** It gets the element, to measure how many rows fit. */
  frame: RefObject<HTMLDivElement | null>;
  rowHeight: number;
  /** The number of the top row, and the most that it can be. */
  first: number;
  lastFirst: number;
  onScroll: (first: number) => void;
  children: ComponentChildren;
}

/** Browsers make no element much taller. Beyond it, a pixel of the bar stands for more than one. */
const longestTravel = 4_000_000;

export function RowScroller({ frame, rowHeight, first, lastFirst, onScroll, children }: Props) {
  const travel = Math.min(lastFirst * rowHeight, longestTravel);
  const known = useRef({ first: 0, lastFirst: 0, scrollTop: 0, wheelPixels: 0 }).current;

  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const isInPlace = known.first === first && known.lastFirst === lastFirst;
    // A frame that was hidden has lost its place too.
    if (isInPlace && known.scrollTop === element.scrollTop) return;
    if (isInPlace && element.scrollTop > 0) return;
    element.scrollTop = lastFirst > 0 ? (first / lastFirst) * travel : 0;
    Object.assign(known, { first, lastFirst, scrollTop: element.scrollTop });
  });

  function onBar({ currentTarget }: Event) {
    const { scrollTop, clientHeight } = currentTarget as HTMLElement;
    if (scrollTop === known.scrollTop || clientHeight === 0 || travel === 0) return;
    known.scrollTop = scrollTop;
    known.first = Math.round(Math.min(Math.max(scrollTop / travel, 0), 1) * lastFirst);
    if (known.first !== first) onScroll(known.first);
  }

  /** On a shortened bar, a notch of the wheel would pass over rows that were never on screen. */
  function onWheel(event: WheelEvent) {
    if (travel < longestTravel || event.ctrlKey || event.deltaY === 0) return;
    event.preventDefault();
    known.wheelPixels += event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : rowHeight);
    const rows = Math.trunc(known.wheelPixels / rowHeight);
    known.wheelPixels -= rows * rowHeight;
    onScroll(Math.min(Math.max(first + rows, 0), lastFirst));
  }

  return (
    <div
      ref={frame}
      class="row-scroller"
      style={{ "--row": `${rowHeight}px` }}
      onScroll={onBar}
      onWheel={onWheel}
    >
      <div class="on-screen">{children}</div>
      <div style={{ height: `${travel}px` }} />
    </div>
  );
}
