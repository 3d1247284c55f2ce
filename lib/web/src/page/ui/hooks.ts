// Hooks that several views need.
import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Problem } from "../../protocol";
import { ProblemSlot, problemOf } from "../engine";

export interface Size {
  width: number;
  height: number;
}

/** An element that is hidden keeps the size that it last had. */
export function useSize(element: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return;
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = target;
      if (height > 0) setSize({ width, height });
    });
    observer.observe(target);
    return () => observer.disconnect();
  }, [element]);
  return size;
}

export function useDocumentEvent<Name extends keyof DocumentEventMap>(
  name: Name,
  listener: (event: DocumentEventMap[Name]) => void,
): void {
  const newest = useRef(listener);
  newest.current = listener;
  useLayoutEffect(() => {
    const forward = (event: DocumentEventMap[Name]) => newest.current(event);
    document.addEventListener(name, forward);
    return () => document.removeEventListener(name, forward);
  }, [name]);
}

export const useProblemSlot = (): ProblemSlot => useState(() => new ProblemSlot())[0];

export interface Answer<Value> {
  value?: Value;
  problem?: Problem | null;
}

/**
 * Asks again whenever `key` changes, and aborts the question before. The old answer stays until the
 * new one comes, so that nothing flickers.
 */
export function useAnswer<Value>(
  key: string,
  ask: (signal: AbortSignal) => Promise<Value>,
): Answer<Value> {
  const [answer, setAnswer] = useState<Answer<Value>>({});
  useEffect(() => {
    const controller = new AbortController();
    const give = (result: Answer<Value>) => controller.signal.aborted || setAnswer(result);
    ask(controller.signal).then(
      (value) => give({ value }),
      (error: unknown) => give({ problem: problemOf(error) }),
    );
    return () => controller.abort();
  }, [key]);
  return answer;
}
