// The engine in Chromium, held to the native command: the same rows, messages and files.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { after, before, test } from "node:test";
import { open, request, serveEngine } from "./bare-engine.mjs";

const build = resolve(process.env.NBTFLOW_BUILD ?? join(import.meta.dirname, "../../build"));
const corpus = process.env.NBTFLOW_CORPUS;
const needs = (name) => ({
  skip: !(corpus && fs.existsSync(join(corpus, name))) && `NBTFLOW_CORPUS lacks ${name}`,
});
const scratch = fs.mkdtempSync(join(tmpdir(), "nbtflow-engine-"));
const at = (name) => join(scratch, name);
let served;
let page;

function shell(line, cwd = scratch) {
  const env = { ...process.env, PATH: `${build}:${process.env.PATH}` };
  return spawnSync("sh", ["-c", line], { cwd, env, encoding: "utf8", maxBuffer: 1 << 28 });
}

function must(line) {
  const { status, stdout, stderr } = shell(line);
  assert.equal(status, 0, stderr);
  return stdout;
}

async function ask(name, args) {
  const reply = await request(page, name, args);
  assert.equal(reply.failure, undefined, reply.text);
  return reply;
}

const tree = (command) => ask("tree", { command, first: 0, height: 20 });

async function opened(path) {
  const reply = await open(page, path);
  assert.equal(reply.failure, undefined, reply.text);
  return reply;
}

/** The CSV and the messages must be what the page's own command line gives, and have rows. */
async function agrees(path, query) {
  const { commandLine } = await ask("describe", query);
  const asCsv = commandLine.replace(/^nbtflow \w+/, "$& --format csv");
  const { stdout, stderr } = shell(asCsv, dirname(path));
  const { bytes, problems } = await ask("csv", query);
  assert.ok(stdout.split("\n").length > 2, `${commandLine} has no rows`);
  assert.equal(String(bytes), stdout, commandLine);
  const messages = stderr.split(/^nbtflow: (?:warning: |note: )?/m).slice(1);
  assert.deepEqual(problems.toSorted(), messages.map((text) => text.trimEnd()).sort(), commandLine);
}

/** Gives the first stack in a chunk another count, and returns a query for it. */
async function editStack(count) {
  const { streamed } = await ask("table", { table: "items", where: "chunk_x", limit: 1 });
  const { origin } = streamed[0];
  await tree({ do: "goToRow", origin: { ...origin, path: `${origin.path}.${count}` } });
  await tree({ do: "set", snbt: count === "Count" ? "123b" : "123" });
  return { table: "items", where: "count == 123" };
}

before(async () => {
  execFileSync(join(build, "sample-world"), [at("world"), "64"]);
  served = await serveEngine(process.env.NBTFLOW_WEB ?? join(build, "web"));
  page = await served.browser.newPage();
  await page.goto(`${served.url}bare.html`);
});

after(async () => {
  await served.close();
  fs.rmSync(scratch, { recursive: true });
});

test("a world gives the command's rows in every kind of archive", async () => {
  must("zip -qr w.zip world && zip -qr -Z bzip2 b.zip world && tar cf w.tar world");
  must("gzip -1k w.tar && xz -0k w.tar && zstd -q w.tar && bzip2 -1k w.tar");
  const tars = ["", ".gz", ".xz", ".zst", ".bz2"].map((suffix) => `w.tar${suffix}`);
  for (const name of ["world", "w.zip", "b.zip", ...tars]) {
    assert.equal((await opened(at(name))).kind, name === "world" ? "folder" : "archive");
    await agrees(at(name), { table: "items" });
  }
});

test("every table and option agrees with its command line", async () => {
  await opened(at("world"));
  for (const table of (await ask("tables")).names) await agrees(at("world"), { table, limit: 500 });
  for (const query of [
    { table: "blocks", where: 'id =~ "^minecraft:(iron|coal)_ore$"', by: "id,y" },
    { table: "items", by: "id", sum: "count", sort: "-sum,id" },
    { table: "entities", columns: "id,x", sort: "-x", box: { x1: -20, z1: -99, x2: 99, z2: 99 } },
    { table: "chunks", dimension: "the_nether" },
    { table: "scan", each: "block_entities[]", select: ["id", "x"], where: `id != "it's"` },
    { table: "scan", by: "file" },
    { table: "grep", text: "chest" },
    { table: "grep", text: "-59", columns: "path,value" },
  ]) {
    await agrees(at("world"), query);
  }
  assert.equal((await ask("info")).text, must("nbtflow info world"));
});

for (const [path, table] of [
  ["codecs/lz4", "chunks"],
  ["codecs/mixed", "chunks"],
  ["linear/v1", "chunks"],
  ["linear/v2", "chunks"],
  ["regions/1.12.2/r.0.-1.mca", "entities"],
  ["bedrock-worlds/1.20.81.mcworld", "biomes"],
  ["schematics/mansion.litematic", "blocks"],
  ["damaged/regiontest.mca", "check"],
]) {
  test(`the real ${path} agrees with the command`, needs(path), async () => {
    await opened(join(corpus, path));
    await agrees(join(corpus, path), { table, limit: 2000 });
  });
}

test("pasted text is read in its own format", async () => {
  for (const [text, name] of [
    ['{a: "\\N{SNOWMAN}"}', "pasted.snbt"],
    ['{"a": "☃"}', "pasted.json"],
    ["---\na: ☃\n", "pasted.yaml"],
  ]) {
    assert.equal((await ask("open", { kind: "text", text })).name, name);
    assert.equal((await tree({ do: "goToPath", path: "a" })).selected.value, '"☃"');
  }
});

test("a doubt about pasted text is passed on", async () => {
  const { problems } = await ask("open", { kind: "text", text: "{count: 300b}" });
  assert.match(problems.join("\n"), /300b/);
});

test("the sample world is the one that sample-world writes", async () => {
  execFileSync(join(build, "sample-world"), [at("sample-world")]);
  await ask("open", { kind: "sample" });
  await agrees(at("sample-world"), { table: "items" });
});

test("a row leads to its tag, whichever columns are shown", async () => {
  await opened(at("world"));
  for (const table of ["items", "entities", "block-entities"]) {
    const { streamed } = await ask("table", { table, columns: "id" });
    for (const { cells, origin } of [streamed[0], streamed.at(-1)]) {
      const { place } = await tree({ do: "goToRow", origin });
      const { selected } = await tree({ do: "goToPath", path: `${place.path}.id` });
      assert.deepEqual(cells, [JSON.parse(selected.value)]);
    }
  }
});

async function editsAndSaves(path, unpacked, count) {
  await opened(path);
  const query = await editStack(count);
  assert.equal((await ask("table", query)).rows, 1, "tables see the edit");
  const copy = `${basename(path)}-copy`;
  fs.writeFileSync(at("changes.zip"), (await ask("save")).zip.bytes);
  must(`cp -r ${unpacked} ${copy} && unzip -qo changes.zip -d ${copy}`);
  assert.match(shell(`nbtflow diff ${unpacked} ${copy}`).stdout, /^[^\n]*123b?\n$/);
  await tree({ do: "undo" });
  assert.equal((await ask("table", query)).rows, 0);
}

test("an edit reaches the tables and the saved files", async () => {
  await editsAndSaves(at("world"), "world", "count");
  must("cd world && zip -qr ../flat.zip .");
  await editsAndSaves(at("flat.zip"), "world", "count");
});

const bedrockWorld = "bedrock-worlds/1.20.81.mcworld";
test("an edit of a Bedrock world is saved as a new log", needs(bedrockWorld), async () => {
  const path = join(corpus, bedrockWorld);
  execFileSync("unzip", ["-q", path, "-d", at("bedrock")]);
  await editsAndSaves(path, "bedrock", "Count");
});

test("another form is what convert writes", async () => {
  await opened(at("world/level.dat"));
  for (const [form, options] of [
    [{ format: "yaml" }, "--to yaml"],
    [{ format: "nbt", compression: "zlib" }, "--compression zlib"],
  ]) {
    const { path, bytes } = await ask("saveAs", form);
    must(`nbtflow convert world/level.dat ${path} ${options}`);
    assert.deepEqual(bytes, fs.readFileSync(at(path)));
  }
});

test("bad input gets the command's message, and what was open stays", async () => {
  await opened(at("world"));
  fs.writeFileSync(at("cut.dat"), fs.readFileSync(at("world/level.dat")).subarray(0, 5));
  for (const [reply, line] of [
    [await open(page, at("cut.dat")), "print cut.dat"],
    [
      await request(page, "table", { table: "items", where: "id ==" }),
      "list items world --where 'id =='",
    ],
  ]) {
    assert.equal(reply.failure, "problem");
    assert.equal(`nbtflow: ${reply.text}\n`, shell(`nbtflow ${line}`).stderr);
  }
  await agrees(at("world"), { table: "players" });
});

test("files that the first screen did not need are there when they are", async () => {
  must(
    "cp -r world wide && cd wide/region && for x in $(seq 10 99); do cp r.0.0.mca r.$x.0.mca; done",
  );
  for (const path of ["wide", "wide/region"]) {
    await opened(at(path));
    const { place } = await tree({ do: "goToChunk", dimension: "", x: 99 * 32, z: 0 });
    assert.deepEqual([basename(place.file), place.chunk], ["r.99.0.mca", { x: 99 * 32, z: 0 }]);
    await agrees(at(path), { table: "chunks", by: "file" });
  }
});

test("a file that changes on the disk is not read", async () => {
  must("cp -r world live");
  await opened(at("live"));
  await ask("table", { table: "players" });
  must("truncate -s +4096 live/region/*.mca && touch -d tomorrow live/region/*.mca");
  const { errors, problems } = await ask("table", { table: "chunks", dimension: "overworld" });
  assert.ok(errors > 0);
  assert.match(problems.join("\n"), /has changed or gone since it was opened/);
});

test("edits outlive a cancelled job, and the failure of the tree's worker", async () => {
  await opened(at("world"));
  const query = await editStack("count");
  const stopped = await page.evaluate(() => {
    const stop = new AbortController();
    const listeners = { signal: stop.signal, onRows: () => stop.abort() };
    return self.engine.request("table", { table: "blocks" }, listeners).catch(({ kind }) => kind);
  });
  assert.equal(stopped, "cancelled");

  // The browser refuses memory for the next slice of a file.
  const refuse = () => {
    FileReaderSync.prototype.readAsArrayBuffer = () => new ArrayBuffer(2 ** 50);
  };
  await Promise.allSettled(page.workers().map((worker) => worker.evaluate(refuse)));
  const command = { do: "goToChunk", dimension: "the_nether", x: 0, z: 0 };
  const failed = () => request(page, "tree", { command, first: 0, height: 1 });
  assert.equal((await failed()).failure, "out-of-memory");
  await failed(); // The spare worker was given the same fault.
  const { selected, hasUnsaved } = await tree({ do: "undo" }).then(() => tree({ do: "redo" }));
  assert.deepEqual([selected.value, hasUnsaved], ["123", true]);
  assert.equal((await ask("table", query)).rows, 1);
});
