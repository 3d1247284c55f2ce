// The map: its picture, moving on it, its layers, and what a click or an area gives.
import assert from "node:assert/strict";
import { eventually, shows } from "./support/eventually";
import { damagedRegion } from "./support/files";
import { corpusTest, inCorpus, test } from "./support/runner";
import type { User } from "./support/user";

const position = (user: User) => user.page.locator(".readout output");

/** Points at a spot, in pixels from the map's middle, and reads which block is there. */
async function pointAt(user: User, right: number, down: number) {
  const { x = 0, y = 0, width = 0, height = 0 } = (await user.map.boundingBox()) ?? {};
  await user.page.mouse.move(x + width / 2 + right, y + height / 2 + down);
  await user.page.evaluate(() => new Promise(requestAnimationFrame));
  const [blockX = NaN, blockZ = NaN] =
    (await position(user).innerText()).match(/-?\d+/g)?.map(Number) ?? [];
  return { x: blockX, z: blockZ, chunk: `chunk ${blockX >> 4}, ${blockZ >> 4}` };
}

test("map: pan, zoom, and a click that opens the chunk", async (user) => {
  await user.openSample();
  await user.showMap();
  const [west, east] = [await pointAt(user, -100, -50), await pointAt(user, 100, 50)];
  assert(west.x < 0 && west.z < 0 && east.x > 0 && east.z > 0, "north is up, around the origin");

  await user.page.mouse.down();
  await pointAt(user, -100, -50);
  await user.page.mouse.up();
  await pointAt(user, 0, 0);
  assert.deepEqual(await pointAt(user, -100, -50), east);

  await user.page.mouse.wheel(0, -300);
  const far = await pointAt(user, 100, 50);
  assert(Math.abs(far.x - east.x - (east.x - west.x) / 2) <= 2, "twice as near");
  await user.page.mouse.down();
  await user.page.mouse.up();
  await shows(user.place, new RegExp(`^sample-world/region/r\\.0\\.0\\.mca ${far.chunk}$`));
});

test("map: dimensions, and the keyboard", async (user) => {
  await user.openSample();
  await user.showMap();
  const overworld = await user.mapColours();
  await user.field("Dimension").selectOption("The Nether");
  await eventually(async () => [...(await user.mapColours())].some((c) => !overworld.has(c)), true);
  await user.showMap();
  await user.map.press("ArrowLeft");
  await user.press("ArrowDown", "+");
  await shows(position(user), /chunk -1, 0$/);
  await user.press("Enter");
  await shows(user.place, "sample-world/DIM-1/region/r.-1.0.mca chunk -1, 0");
});

test("map: a heat layer has a legend, and a value for each chunk", async (user) => {
  await user.openSample();
  await user.showMap();
  const terrain = await user.mapColours();
  await user.field("Heat layer").selectOption("Time spent by players");
  await shows(user.page.getByRole("figure"), /\d ?(h|min)/);
  await eventually(async () => [...(await user.mapColours())].some((c) => !terrain.has(c)), true);
  await shows(user.page.locator(".command-line"), /^nbtflow map sample-world .*inhabited_time/);

  await user.field("Heat layer").selectOption("A number in each chunk");
  await shows(position(user), /· 3,955$/);
  await user.field("Path").fill("a[");
  await user.press("Enter");
  await shows(user.alert, /a\[/);
});

test("map: an area is exported as a selection, and limits a table", async (user) => {
  await user.openSample();
  await user.showMap();
  await user.button("Select an area").click();
  assert.equal((await pointAt(user, -10, 10)).chunk, "chunk -1, 0");
  await user.page.mouse.down();
  assert.equal((await pointAt(user, 10, 10)).chunk, "chunk 0, 0");
  await user.page.mouse.up();
  const lines = String((await user.download("Export selection")).bytes)
    .trim()
    .split("\n");
  assert.deepEqual(lines.sort(), ["-1;0;-1;0", "0;0;0;0"]);

  await user.button("List what is here").click();
  await user.query("chunks", { Columns: "chunk_x,chunk_z" });
  await eventually(
    () => user.cells(),
    [
      ["-1", "0"],
      ["0", "0"],
    ],
  );
});

test("map: a damaged chunk is marked", async (user) => {
  await user.open(user.write("r.0.0.mca", damagedRegion()));
  await user.showMap();
  await shows(user.page.locator(".readout .damage"), "1 damaged chunk");
  assert((await user.mapColours()).has(0xdc2626));
  await eventually(async () => (await pointAt(user, 0, 0)).chunk, "chunk 1, 0");
  await user.map.click();
  await shows(user.place, "r.0.0.mca chunk 1, 0");
  await shows(user.alert, /truncated/);
});

test("map: a file without terrain says so", async (user) => {
  await user.openText("{a: 1}");
  await user.show("Map");
  await user.page.getByRole("heading", { name: "There is no terrain here" }).waitFor();
});

corpusTest("map: a real schematic, which has no chunks to select", async (user) => {
  await user.open(inCorpus("schematics/sponge2-smallhouse.schem"));
  await user.showMap();
  assert((await user.mapColours()).size > 5);
  assert.equal(await user.button("Select an area").count(), 0);
});

for (const [path, way] of [
  ["world-1.18", "Choose a folder"],
  ["bedrock-worlds/1.12.mcworld", "Choose files"],
] as const) {
  corpusTest(`map: the real world ${path}`, async (user) => {
    await user.open(inCorpus(path), way);
    await user.showMap();
    assert((await user.mapColours()).size > 20);
    await user.map.click();
    await shows(user.place, /chunk -?\d+, -?\d+$/);
  });
}
