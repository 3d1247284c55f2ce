// The page in Chromium beside the command on one thread, and its first screens: ./dev bench web
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { open, request, serveEngine } from "../test/web/bare-engine.mjs";

const [build] = process.argv.slice(2);
const corpus = process.env.NBTFLOW_CORPUS;
const megabytes = Number(process.env.NBTFLOW_BENCH_MB ?? 500);
const runs = 5;
const scratch = fs.mkdtempSync(join(tmpdir(), "nbtflow-bench-"));
const nbtflow = (...words) =>
  execFileSync(join(build, "nbtflow"), words, { stdio: "pipe", maxBuffer: 1 << 30 });

/** Copies of real or generated regions that inflate to about that many megabytes. */
function worldToScan() {
  const sample = join(scratch, "sample");
  if (!corpus) execFileSync(join(build, "sample-world"), [sample, "1024"]);
  const folders = corpus
    ? ["1.18.2", "1.19.4", "1.20.6", "1.21.1"].map((version) => join(corpus, "regions", version))
    : [join(sample, "region")];
  const lines = String(nbtflow("list", "chunks", ...folders, "--by", "file", "--sum", "bytes"));
  const regions = lines.trim().split("\n").map(JSON.parse);
  const world = join(scratch, "world");
  fs.mkdirSync(join(world, "region"), { recursive: true });
  for (let number = 0, bytes = 0; bytes < megabytes * 1e6; number++) {
    const region = regions[number % regions.length];
    fs.copyFileSync(region.file, join(world, "region", `r.${number}.0.mca`));
    bytes += region.sum;
  }
  return world;
}

function worldOfRegions(count) {
  const world = join(scratch, `regions-${count}`);
  fs.mkdirSync(join(world, "region"), { recursive: true });
  for (let at = 0; at < count; at++)
    fs.writeFileSync(join(world, "region", `r.${Math.floor(at / 100)}.${at % 100}.mca`), "");
  return world;
}

/** {list: [7, 7, ...]}, as the format describes it. */
function fileWithList(count) {
  const head = Buffer.from("\x0a\0\0\x09\0\x04list\x03\0\0\0\0", "latin1");
  head.writeInt32BE(count, head.length - 4);
  const path = join(scratch, `list-${count}.nbt`);
  fs.writeFileSync(
    path,
    Buffer.concat([head, Buffer.alloc(4 * count, "\0\0\0\x07"), Buffer.of(0)]),
  );
  return path;
}

/** Each of the two gives its milliseconds. They take turns, and the best of each counts. */
async function ratio(label, subject, baseline, target) {
  const best = [Infinity, Infinity];
  for (let run = 0; run < runs; run++) {
    best[0] = Math.min(best[0], await subject());
    best[1] = Math.min(best[1], await baseline());
  }
  const times = best.map((ms) => `${ms.toFixed(1)} ms`.padStart(11)).join(" / ");
  const gain = best[1] / best[0];
  const verdict = `target ${target.toFixed(2)}x${gain < target ? "  SHORT" : ""}`;
  console.log(`${label.padEnd(66)} ${times} = ${gain.toFixed(2).padStart(6)}x  ${verdict}`);
}

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function compareScans(page) {
  const world = worldToScan();
  await open(page, world);
  for (const query of [
    { table: "scan", select: ["InhabitedTime"], sum: "InhabitedTime" },
    { table: "scan", each: "block_entities[]", by: "id" },
    { table: "blocks", by: "id" },
    { table: "chunks", by: "status" },
  ]) {
    const { commandLine } = await request(page, "describe", query);
    const words = commandLine.replaceAll("'", "").split(" ").slice(1);
    const inPage = async () => {
      const reply = await request(page, "table", query);
      if (reply.failure || reply.errors > 0) throw new Error(reply.text ?? reply.problems[0]);
    };
    const native = () =>
      nbtflow(...words.map((word) => (word === "world" ? world : word)), "-j", "1");
    await ratio(
      words.join(" "),
      () => timed(inPage),
      () => timed(native),
      0.4,
    );
  }
}

/**
 * From the choice of the input until rows of that level have been laid out, in a fresh page. The
 * input is level 1, and for level 3 its first child is opened.
 */
async function firstScreen({ browser, url }, path, level) {
  const page = await browser.newPage();
  await page.goto(url, { waitUntil: "networkidle" });
  await page.evaluate((level) => {
    self.shown = new Promise((done) => {
      let start;
      let twisty;
      addEventListener("change", () => (start = performance.now()), true);
      new MutationObserver(() => {
        if (document.querySelector(`[role=treeitem][aria-level="${level}"]`)?.offsetHeight)
          return done(performance.now() - start);
        if (twisty) return;
        twisty = document.querySelector('[aria-level="2"] .twisty');
        twisty?.dispatchEvent(new MouseEvent("mousedown", { bubbles: true }));
      }).observe(document.body, { childList: true, subtree: true });
    });
  }, level);
  const kind = fs.statSync(path).isDirectory() ? "[webkitdirectory]" : ":not([webkitdirectory])";
  await page.locator(`input[type=file]${kind}`).first().setInputFiles(path, { timeout: 0 });
  const ms = await page.evaluate(() => self.shown);
  await page.close();
  return ms;
}

const served = await serveEngine(join(build, "web"));
try {
  console.log(`${corpus ? "Real" : "GENERATED"} chunks. Times are the best of interleaved runs.`);
  const page = await served.browser.newPage();
  await page.goto(`${served.url}bare.html`);
  await compareScans(page);
  await page.close();
  const worlds = [worldOfRegions(1e4), worldOfRegions(1)];
  for (const [label, level, large, small] of [
    ["first screen of a million elements / of ten", 3, fileWithList(1e6), fileWithList(10)],
    ["first screen of 10,000 regions / of one", 2, ...worlds],
    ["the same, until their folder is open", 3, ...worlds],
  ]) {
    await ratio(
      label,
      () => firstScreen(served, large, level),
      () => firstScreen(served, small, level),
      0.5,
    );
  }
  const files = fs.readdirSync(join(build, "web")).map((name) => join(build, "web", name));
  const size = files.reduce((sum, file) => sum + gzipSync(fs.readFileSync(file)).length, 0) / 1e6;
  const verdict = `target 2 MB${size < 2 ? "" : "  SHORT"}`;
  console.log(`${"the page, gzipped".padEnd(66)} ${size.toFixed(2)} MB  ${verdict}`);
} finally {
  await served.close();
  fs.rmSync(scratch, { recursive: true });
}
