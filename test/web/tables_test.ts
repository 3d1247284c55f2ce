// Tables, their conditions and CSV, check, and long work that is cancelled.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { eventually, shows } from "./support/eventually";
import {
  chunk,
  compound,
  damagedRegion,
  int,
  list,
  region,
  section,
  string,
} from "./support/files";
import { corpusTest, inCorpus, test } from "./support/runner";
import type { User } from "./support/user";

const stack = (id: string, count: number) => compound({ id: string(id), count: int(count) });

const chest = (x: number, ...stacks: [string, number][]) => ({
  block_entities: list([
    compound({
      id: string("minecraft:chest"),
      x: int(x),
      y: int(5),
      z: int(3),
      Items: list(stacks.map(([id, count]) => stack(`minecraft:${id}`, count))),
    }),
  ]),
});

const storeroom = region([
  chunk(0, "minecraft:stone", chest(2, ["egg", 3], ["apple", 10])),
  chunk(1, "minecraft:stone", chest(20, ["stick", 1], ["egg", 12])),
]);

const tally = (user: User) => user.page.locator(".tally");
const expectedOf = (folder: string) =>
  JSON.parse(readFileSync(inCorpus(`${folder}/expected.json`), "utf8"));

async function countsOnScreen(user: User): Promise<Record<string, number>> {
  return Object.fromEntries((await user.cells()).map(([id, rows]) => [id, Number(rows)]));
}

test("tables: a condition, its command line, its CSV, and a row's tag", async (user) => {
  await user.open(user.write("r.0.0.mca", storeroom));
  await user.query("items", { Condition: "id == egg", Columns: "chunk_x,count" });
  await eventually(
    () => user.cells(),
    [
      ["0", "3"],
      ["1", "12"],
    ],
  );
  await shows(
    user.page.locator(".command-line"),
    /^nbtflow list items r\.0\.0\.mca --where 'id == egg' --columns '?chunk_x,count'? /,
  );
  assert.equal(String((await user.download("Export CSV")).bytes), "chunk_x,count\n0,3\n1,12\n");

  await user.button("count").click();
  await user.page.locator('[aria-sort="ascending"] button').click();
  await eventually(
    () => user.cells(),
    [
      ["1", "12"],
      ["0", "3"],
    ],
  );
  await user.page.getByRole("gridcell", { name: "12" }).click();
  await shows(user.place, "r.0.0.mca chunk 1, 0 block_entities[0].Items[1]");
});

test("tables: groups see an edit that is not saved", async (user) => {
  await user.open(user.write("r.0.0.mca", storeroom));
  const eggs = async () => (await user.cells())[0];
  await user.query("items", { "Group by": "id", "Add up": "count" });
  await eventually(eggs, ["minecraft:egg", "2", "15"]);
  await user.show("Tree");
  await user.goTo("2 5 3");
  await user.goTo("block_entities[0].Items[0].count");
  await user.setValue("4");
  await user.show("Tables");
  await shows(tally(user), /before your last edit/);
  await user.button("Run").click();
  await eventually(eggs, ["minecraft:egg", "2", "16"]);
});

test("tables: a bad condition is explained, and leaves no old rows", async (user) => {
  await user.openSample();
  await user.show("Tables");
  await user.button("Who has an elytra?").click();
  await shows(tally(user), /^34 rows ·/);
  await user.field("Condition").fill("(id == elytra");
  await user.press("Enter");
  await shows(user.alert, /\(id == elytra/);
  assert.deepEqual(await user.cells(), []);
  await user.field("Condition").fill("id == elytra and holder == Steve");
  await user.press("Enter");
  await shows(tally(user), /^28 rows ·/);
  await user.page.getByRole("grid").press("End");
  await user.press("Enter");
  await shows(user.selected, /elytra ×1/);
});

test("tables: long work shows progress and can be cancelled", async (user) => {
  // Each of a hundred million blocks has to be made into a row and sorted.
  const sections = list(Array.from({ length: 24 }, (_, y) => section(y - 4, "minecraft:stone")));
  const chunks = Array.from({ length: 1024 }, (_, slot) => chunk(slot, "", { sections }));
  await user.open(user.write("r.0.0.mca", region(chunks)));
  await user.query("blocks", { "Sort by": "-y,x" });
  const statusBar = user.page.getByRole("contentinfo");
  await user.page.locator('.command-line:has-text("--sort")').waitFor();
  await statusBar.getByRole("progressbar").waitFor();
  await statusBar.getByRole("button", { name: "Cancel" }).click();
  await shows(tally(user), "0 rows, cancelled before the end");
  await user.query("chunks");
  await shows(tally(user), /^1,024 rows ·/);
});

test("tables: the screen keeps the first rows of a huge table", async (user) => {
  await user.openSample();
  await user.query("blocks");
  await shows(tally(user), /^The first 100,000 rows/);
  assert((await user.cells()).length < 40);
});

test("tables: check is one click, and leads to the damage", async (user) => {
  await user.openSample();
  await user.button("Check").click();
  await user.page.getByRole("heading", { name: "No damage found" }).waitFor();
  await user.pick(user.write("r.0.0.mca", damagedRegion()));
  await user.row("r.0.0.mca").waitFor();
  await user.button("Check").click();
  await shows(user.page.locator(".command-line"), /^nbtflow check r\.0\.0\.mca/);
  await user.page.locator(".has-tag").click();
  await shows(user.place, "r.0.0.mca chunk 1, 0");
});

corpusTest("tables: the block entities of a real Java region", async (user) => {
  const path = "world-1.20.5/region/r.-1.0.mca";
  await user.open(inCorpus(path));
  await user.query("block-entities", { "Group by": "id" });
  await eventually(() => countsOnScreen(user), expectedOf(".")[path].block_entities);
});

corpusTest("tables: the block entities of a real Bedrock world", async (user) => {
  const { block_entities: expected } = expectedOf("bedrock-worlds")["1.18.30.mcworld"];
  await user.open(inCorpus("bedrock-worlds/1.18.30.mcworld"));
  await user.query("block-entities", { Condition: "id == Chest" });
  await shows(tally(user), new RegExp(`^${expected.Chest} rows ·`));
  await user.page.locator(".has-tag").first().click();
  await shows(user.snbt, /id: "Chest"/);
});
