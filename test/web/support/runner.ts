// Runs each test in a browser window of its own, and fails any that logs an error or leaves the page.
import assert from "node:assert/strict";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { run } from "node:test";
import { type Browser, type BrowserContextOptions, chromium } from "playwright-core";
import { patienceMs } from "./eventually";
import { serve } from "./server";
import { User } from "./user";

interface Test {
  name: string;
  body: (user: User) => Promise<void>;
  window?: BrowserContextOptions;
  isSkipped?: boolean;
}

const tests: Test[] = [];
const corpus = process.env.NBTFLOW_CORPUS;

export function test(name: string, body: Test["body"], window?: BrowserContextOptions): void {
  tests.push({ name, body, window });
}

/** A test on real files, which is skipped without them. */
export function corpusTest(name: string, body: Test["body"]): void {
  tests.push({ name, body, isSkipped: !corpus });
}

class MissingRealFile extends Error {}

/** The path of a real file. If it is not there, the test ends and is reported as skipped. */
export function inCorpus(name: string): string {
  const path = join(corpus ?? "", name);
  if (!existsSync(path)) throw new MissingRealFile(`NBTFLOW_CORPUS lacks ${name}`);
  return path;
}

export function launchChromium(): Promise<Browser> {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((bin) => join(bin, "chromium"));
  const executablePath = process.env.NBTFLOW_CHROMIUM ?? onPath.find(existsSync);
  assert(executablePath, "there is no chromium on the PATH; NBTFLOW_CHROMIUM may name one");
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath, args });
}

async function runOne(browser: Browser, address: string, { body, window }: Test): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "nbtflow-web-"));
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    permissions: ["clipboard-read", "clipboard-write"],
    ...window,
  });
  const faults: string[] = [];
  context.setDefaultTimeout(patienceMs);
  context.on("weberror", (error) => faults.push(`uncaught: ${error.error().stack}`));
  context.on("console", (line) => line.type() === "error" && faults.push(`logged: ${line.text()}`));
  context.on("request", (request) => {
    const isOwnFile = request.url().startsWith(address) && !request.url().includes("?");
    if (!isOwnFile || request.method() !== "GET") faults.push(`requested: ${request.url()}`);
  });
  context.on("response", (reply) => reply.ok() || faults.push(`missing: ${reply.url()}`));
  try {
    const page = await context.newPage();
    await page.goto(address);
    await body(new User(page, scratch)).catch(async (error: unknown) => {
      const alerts = await page.locator(".problem").allInnerTexts();
      console.log([...faults, ...alerts.map((text) => `shown: ${text}`)].join("\n"));
      throw error;
    });
    assert.deepEqual(faults, []);
  } finally {
    await context.close();
    rmSync(scratch, { recursive: true });
  }
}

const count = { passed: 0, failed: 0, skipped: 0 };

function record(outcome: keyof typeof count, ms: number, name: string): void {
  count[outcome]++;
  console.log(
    `${outcome.toUpperCase().padEnd(7)} ${(ms / 1000).toFixed(1).padStart(5)} s  ${name}`,
  );
}

async function runPageTests(folder: string, chosen: Test[]): Promise<void> {
  const address = await serve(folder);
  const browser = await launchChromium();
  for (const each of chosen) {
    const start = performance.now();
    try {
      if (!each.isSkipped) await runOne(browser, address, each);
      record(each.isSkipped ? "skipped" : "passed", performance.now() - start, each.name);
    } catch (error) {
      if (error instanceof MissingRealFile) {
        record("skipped", performance.now() - start, `${each.name} (${error.message})`);
        continue;
      }
      console.log(error instanceof Error ? error.stack : error);
      record("failed", performance.now() - start, each.name);
    }
  }
  await browser.close();
}

/** These are written for Node's own runner, and need no front end. */
async function runEngineTests(folder: string, file: string): Promise<void> {
  process.env.NBTFLOW_WEB = folder;
  for await (const { type, data } of run({ files: [file] })) {
    if (type === "test:stderr") process.stderr.write(data.message);
    if (type === "test:fail") console.log(data.details.error.cause ?? data.details.error);
    if (type !== "test:pass" && type !== "test:fail") continue;
    const outcome = type === "test:fail" ? "failed" : data.skip ? "skipped" : "passed";
    record(outcome, data.details.duration_ms, `engine: ${data.name}`);
  }
}

/** Returns whether some test ran, and all passed. */
export async function runTests(folder: string, engineTests: string, wanted: string[]) {
  const isWanted = (name: string) =>
    wanted.length === 0 || wanted.some((part) => name.includes(part));
  await runPageTests(
    folder,
    tests.filter(({ name }) => isWanted(name)),
  );
  if (isWanted("engine:")) await runEngineTests(folder, engineTests);
  console.log(`${count.passed} passed, ${count.failed} failed, ${count.skipped} skipped`);
  return count.passed > 0 && count.failed === 0;
}
