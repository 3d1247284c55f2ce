// Waits for the page, which answers a moment after each click or key.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import type { Locator } from "playwright-core";

/** Long enough for a loaded machine. Only a test that fails waits for so long. */
export const patienceMs = Number(process.env.NBTFLOW_PATIENCE_MS ?? 60_000);

/** Reads a value until it is as expected. A pattern has to match, and anything else to be equal. */
export async function eventually(read: () => Promise<unknown>, expected: unknown): Promise<void> {
  const end = performance.now() + patienceMs;
  for (;;) {
    const value = await read();
    try {
      if (expected instanceof RegExp) assert.match(String(value), expected);
      else assert.deepEqual(value, expected);
      return;
    } catch (error) {
      if (performance.now() > end) throw error;
    }
    await sleep(25);
  }
}

/** Waits for the text of all that the locator finds, with each run of white space as one space. */
export function shows(locator: Locator, expected: string | RegExp): Promise<void> {
  const read = async () => (await locator.allInnerTexts()).join(" ").replace(/\s+/g, " ").trim();
  return eventually(read, expected);
}
