// The input's dimensions. They are listed when something first needs them.
import { signal } from "@preact/signals";
import type { Reply } from "../../protocol";
import { problemOf, requestAsTask } from "../engine";
import type { Answer } from "../ui/hooks";
import { oneLine } from "../ui/text";

/** It is null until they are asked for. */
export const dimensions = signal<Answer<Reply<"dimensions">> | null>(null);

export function resetDimensions(): void {
  dimensions.value = null;
}

export function loadDimensions(): void {
  if (dimensions.peek()) return;
  const asked = {};
  dimensions.value = asked;
  const give = (answer: Answer<Reply<"dimensions">>) => {
    if (dimensions.peek() === asked) dimensions.value = answer;
  };
  requestAsTask("Listing the regions", "dimensions", {}).then(
    (value) => give({ value }),
    (error: unknown) => give({ problem: problemOf(error) }),
  );
}

const gameNames = new Map([
  ["", "Terrain"],
  ["minecraft:overworld", "Overworld"],
  ["minecraft:the_nether", "The Nether"],
  ["minecraft:the_end", "The End"],
]);

export const dimensionLabel = (id: string): string => gameNames.get(id) ?? oneLine(id);

export const dimensionChoices = (): [string, string][] =>
  dimensions.value?.value?.dimensions.map(({ id }) => [id, dimensionLabel(id)]) ?? [];
