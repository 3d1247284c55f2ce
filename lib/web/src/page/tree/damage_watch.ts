// While the user is idle, has the regions on screen read, so that their damage is marked.
import { useEffect } from "preact/hooks";
import { request } from "../engine";
import { view } from "../session";
import { performInTurn, refresh, screen } from "./tree_state";

const idleMs = 200;
const showEveryMs = 500;

export const goToNextDamage = (): void => performInTurn({ do: "search", text: "" });

/** Any new screen starts it again, so it never keeps a key waiting for more than one slice. */
export function useDamageWatch(): void {
  const shown = view.value === "tree" ? screen.value : null;
  useEffect(() => {
    if (!shown?.rows.some(({ kind }) => kind === "region" || kind === "chunk")) return;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const until = performance.now() + showEveryMs;
      let slices = 0;
      try {
        while (isCurrent && performance.now() < until) {
          if (!(await request("lookForDamage", {})).more) break;
          slices++;
        }
      } catch {
        // The same failure is shown if the user opens that row.
        return;
      }
      if (isCurrent && slices > 0) refresh();
    }, idleMs);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [shown]);
}
