// The selected value as SNBT, in the colours of the tree.
import { useMemo, useState } from "preact/hooks";
import { request } from "../engine";
import { useAnswer } from "../ui/hooks";
import { Problems } from "../ui/problems";
import { formatSize } from "../ui/text";

/** The first screens come at once for a value of any size, and the rest when it is asked for. */
const firstLimit = 16 * 1024;
const mostColoured = 128 * 1024;

const piece = /("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\w.+-]+)(:?)/g;

/** Only for the eye: a piece that is taken for the wrong kind gets the wrong colour, and no more. */
function coloured(text: string) {
  const parts = [];
  let end = 0;
  for (const { 1: word = "", 2: colon, index } of text.slice(0, mostColoured).matchAll(piece)) {
    const number = /[.fd]/.test(word) ? "real" : "integer";
    const kind = colon ? "name" : /^["']/.test(word) ? "string" : number;
    parts.push(text.slice(end, index), <span class={`is-${kind}`}>{word}</span>);
    end = index + word.length;
  }
  return [...parts, text.slice(end)];
}

export function SnbtPane({ at }: { at: string }) {
  const [more, setMore] = useState({ at, limit: firstLimit });
  const limit = more.at === at ? more.limit : firstLimit;
  const { value, problem } = useAnswer(`${at} ${limit}`, async (signal) => ({
    ...(await request("snbt", { limit }, { signal })),
    at,
  }));
  const parts = useMemo(() => coloured(value?.text ?? ""), [value]);
  return (
    <>
      <Problems problems={[problem]} />
      <pre key={value?.at} class="code snbt" tabIndex={0}>
        {parts}
      </pre>
      {value?.isCut && (
        <p class="pane-foot">
          This is the first {formatSize(limit)}.
          <button type="button" class="link" onClick={() => setMore({ at, limit: limit * 8 })}>
            Show more
          </button>
        </p>
      )}
    </>
  );
}
