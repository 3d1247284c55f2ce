// Each way to open something, and what happens to bad input.
import assert from "node:assert/strict";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { eventually, shows } from "./support/eventually";
import { chunk, document, int, region, string } from "./support/files";
import { corpusTest, inCorpus, test } from "./support/runner";

const pig = document({ id: string("minecraft:pig"), Age: int(7) });

test("open: one click opens the sample world", async (user) => {
  await user.openSample();
  await shows(user.page.getByRole("banner"), /Java 1\.21\.1/);
  await user.select("level.dat", "Data", "LevelName");
  await shows(user.selected, /"Generated sample world" string/);
});

test("open: a picked file, and then a dropped one", async (user) => {
  await user.open(user.write("pig.dat", gzipSync(pig)));
  await shows(user.row("Age"), /^Age 7 int/);
  await user.drop(user.write("cow.nbt", document({ id: string("minecraft:cow") })));
  await shows(user.row("id"), /minecraft:cow/);
  await eventually(() => user.page.title(), "cow.nbt – nbtflow");
});

test("open: a dropped folder, with more files than a browser lists at once", async (user) => {
  for (let number = 0; number < 150; number++) user.write(`farm/pigs/${number}.dat`, pig);
  await user.drop(dirname(user.write("farm/level.dat", gzipSync(pig))));
  await user.select("pigs", "0.dat");
  await shows(user.row("pigs").locator(".count"), "150");
  await shows(user.snbt, /minecraft:pig/);
});

test("open: a zip with a world in a folder", async (user) => {
  const members = { "w/region/r.0.0.mca": region([chunk(0, "minecraft:sand")]) };
  await user.open(user.write("backup.zip", zipSync(members)));
  await user.showMap();
  await user.map.click();
  await shows(user.place, /^backup\.zip\/w\/region\/r\.0\.0\.mca chunk 0, 0/);
});

test("open: SNBT that is pasted on the first screen", async (user) => {
  await user.page.locator(".welcome").waitFor();
  await user.page.evaluate(() => navigator.clipboard.writeText("{big: 9007199254740993L}"));
  await user.press("Control+V");
  await shows(user.row("big"), /^big 9007199254740993L long/);
});

test("open: bad SNBT is explained in its dialog, and can be mended there", async (user) => {
  await user.pasteText("{count 300s}");
  await shows(user.dialog.getByRole("alert"), /line 1, column 8/);
  await user.field("SNBT, JSON or YAML").fill("{count: 300s}");
  await user.press("Control+Enter");
  await shows(user.row("count"), /300s short/);
});

test("open: a doubt about pasted text is shown", async (user) => {
  await user.openText("{count: 300b}");
  await shows(user.page.locator(".problem.is-warning"), /300b is read as a string/);
});

test("open: running out of memory is a message, and the edits are kept", async (user) => {
  await user.openSample();
  await user.select("level.dat");
  await user.goTo("Data.Time");
  await user.setValue("5");
  // The browser refuses the memory for the next slice of a file.
  const refuse = () => {
    const { FileReaderSync } = self as unknown as { FileReaderSync: { prototype: object } };
    Object.assign(FileReaderSync.prototype, { readAsArrayBuffer: () => new ArrayBuffer(2 ** 50) });
  };
  await Promise.allSettled(user.page.workers().map((worker) => worker.evaluate(refuse)));
  await user.field("Search names and strings").fill("no such text");
  await user.press("Enter");
  await shows(user.alert.last(), /out of memory/);
  // The worker that was kept ready has the same fault, and takes one more key to be replaced.
  await user.tree.press("Home");
  await user.press("Home");
  await user.select("level.dat");
  await user.goTo("Data.Time");
  await shows(user.snbt, "5L");
});

test("open: a bad file is explained, and what was open stays open", async (user) => {
  const cut = user.write("cut.dat", gzipSync(pig).subarray(0, 20));
  await user.pick(cut);
  await shows(user.alert, /cut\.dat/);
  await user.open(user.write("pig.dat", pig));
  assert.equal(await user.alert.count(), 0);
  await user.pick(cut);
  await shows(user.alert, /cut\.dat/);
  await user.select("id");
  await shows(user.snbt, '"minecraft:pig"');
});

corpusTest("open: a real Java world, picked as a folder", async (user) => {
  await user.open(inCorpus("world-1.20.5"), "Choose a folder");
  await shows(user.page.getByRole("banner"), /Java 1\.20\.5/);
  await user.select("region", "r.0.0.mca");
  await user.press("ArrowRight");
  await shows(user.selected.locator(".count"), "960");
});

corpusTest("open: a real .mcworld", async (user) => {
  await user.open(inCorpus("bedrock-worlds/1.12.mcworld"));
  await shows(user.page.getByRole("banner"), /Bedrock 1\.12/);
  await user.select("level.dat");
  await user.goTo("LevelName");
  await shows(user.snbt, '"1_12"');
});
