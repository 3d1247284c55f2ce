// Downloads: what is in them, and the warnings before changes are lost.
import assert from "node:assert/strict";
import { readFileSync, utimesSync } from "node:fs";
import { dirname } from "node:path";
import { gunzipSync, gzipSync, inflateSync } from "node:zlib";
import { unzipSync, zipSync } from "fflate";
import { eventually, shows } from "./support/eventually";
import { chunk, chunksOf, document, hex, int, region, string, withReplaced } from "./support/files";
import { corpusTest, inCorpus, test } from "./support/runner";
import type { User } from "./support/user";

const filesIn = (zip: Buffer) =>
  Object.fromEntries(Object.entries(unzipSync(zip)).filter(([path]) => !path.endsWith("/")));

async function edit(user: User, path: string, snbt: string): Promise<void> {
  await user.goTo(path);
  await user.setValue(snbt);
}

test("save: only the edited value's bytes differ", async (user) => {
  // Beside n lie a NaN with a payload and an empty list of shorts, which text cannot hold.
  const bytes = (n: string) =>
    hex(`0a 0001 72  05 0001 66 7fc00123  03 0001 6e ${n}  09 0001 6c 02 00000000  00`);
  await user.open(user.write("odd.dat", gzipSync(bytes("00000001"))));
  await edit(user, "n", "258");
  await shows(user.page.getByRole("contentinfo"), /Unsaved changes/);
  const saved = await user.save();
  assert.equal(saved.name, "odd.dat");
  assert.deepEqual(gunzipSync(saved.bytes), bytes("00000102"));
  await user.page.getByText("Unsaved changes").waitFor({ state: "hidden" });
});

test("save: other forms", async (user) => {
  await user.open(user.write("pig.dat", gzipSync(document({ n: int(258) }))));
  await user.press("Control+s");
  const convert = async () => (await user.download("Convert and download")).bytes;
  assert.equal(String(await convert()).replace(/\s/g, ""), "{n:258}");
  await user.field("Format").selectOption("JSON");
  assert.deepEqual(JSON.parse(String(await convert())), { n: 258 });
  await user.field("Format").selectOption("Binary NBT");
  await user.field("Edition").selectOption("Bedrock");
  await user.field("Compression").selectOption("zlib");
  assert.deepEqual(inflateSync(await convert()), hex("0a 0000  03 0100 6e 02010000  00"));
});

test("save: a world gives its changed files, with their paths", async (user) => {
  const level = (name: string) => document({ LevelName: string(name) });
  const chunks = (note: number) => [
    chunk(0, "minecraft:sand"),
    chunk(1, "minecraft:stone", { note: int(note) }),
  ];
  user.write("w/region/r.0.0.mca", region(chunks(1)));
  user.write("w/data/left_alone.dat", gzipSync(level("same")));
  await user.open(dirname(user.write("w/level.dat", gzipSync(level("old")))), "Choose a folder");
  await user.select("level.dat");
  await edit(user, "LevelName", '"new"');
  await user.goTo("20 3");
  await edit(user, "note", "2");

  await user.button("Save").click();
  await shows(user.dialog.locator("li code"), "level.dat region/r.0.0.mca");
  assert.deepEqual(gunzipSync((await user.download("Download level.dat")).bytes), level("new"));
  assert(await user.page.getByText("Unsaved changes").isVisible());
  const files = filesIn((await user.download(/^Download .*zip$/)).bytes);
  assert.deepEqual(Object.keys(files), ["level.dat", "region/r.0.0.mca"]);
  assert.deepEqual(chunksOf(Buffer.from(files["region/r.0.0.mca"] ?? [])), chunks(2));
});

for (const way of ["Choose files", "Choose a folder"]) {
  test(`save: a file that the game has changed meanwhile gets a warning (${way})`, async (user) => {
    const file = user.write("w/level.dat", gzipSync(document({ n: int(1) })));
    await user.open(way === "Choose files" ? file : dirname(file), way);
    await user.select("level.dat");
    await edit(user, "n", "2");
    await user.button("Save").click();
    await user.dialog.locator(".is-primary").waitFor();
    assert.equal(await user.dialog.getByRole("note").count(), 0);
    await user.button("Close").click();

    utimesSync(file, 1e9, 1e9);
    await user.button("Save").click();
    await shows(user.dialog.getByRole("note"), /^level.dat is made from data that has changed/);
  });
}

test("save: unsaved changes are not lost without a question", async (user) => {
  await user.openText("{a: 1}");
  await edit(user, "a", "2");
  const other = user.write("other.nbt", document({ b: int(3) }));
  await user.pick(other);
  await user.button("Keep editing").click();
  await shows(user.selected, /^a 2/);

  const question = user.page.waitForEvent("dialog");
  await user.page.evaluate(() => void setTimeout(() => location.reload()));
  assert.equal((await question).type(), "beforeunload");
  await (await question).dismiss();

  await user.drop(other);
  await user.button("Discard").click();
  await shows(user.row("b"), /^b 3/);
});

corpusTest("save: a real Java player differs in only the edited value", async (user) => {
  const before = gunzipSync(readFileSync(inCorpus("java/complex_player.dat")));
  await user.open(inCorpus("java/complex_player.dat"));
  await edit(user, "XpLevel", "16909060");
  const expected = Buffer.from(before);
  hex("01020304").copy(expected, before.indexOf("XpLevel") + "XpLevel".length);
  assert.deepEqual(gunzipSync((await user.save()).bytes), expected);
});

corpusTest("save: a real Bedrock level.dat keeps its header and byte order", async (user) => {
  const before = readFileSync(inCorpus("bedrock/level.dat"));
  await user.open(inCorpus("bedrock/level.dat"));
  await edit(user, "SpawnX", "16909060");
  const expected = Buffer.from(before);
  hex("04030201").copy(expected, before.indexOf("\x06\x00SpawnX") + 8);
  assert.deepEqual((await user.save()).bytes, expected);
});

corpusTest("save: a real region differs in one value of one chunk", async (user) => {
  const path = inCorpus("regions/1.21.1/r.0.0.mca");
  const [first = Buffer.of(), ...others] = chunksOf(readFileSync(path));
  await user.open(path);
  await user.press("ArrowDown");
  await edit(user, "DataVersion", "4000");
  const version = (digits: string) => Buffer.concat([Buffer.from("DataVersion"), hex(digits)]);
  const expected = [withReplaced(first, version("00000f73"), version("00000fa0")), ...others];
  assert.deepEqual(chunksOf((await user.save()).bytes), expected);
});

corpusTest(
  "save: an edit in a real Bedrock world is there when it is opened again",
  async (user) => {
    const path = inCorpus("bedrock-worlds/1.19.2-players.mcworld");
    const selectFirstPlayer = async () => {
      await user.query("players");
      await user.page.locator(".has-tag").first().click();
      await user.tree.waitFor();
    };
    await user.open(path);
    await selectFirstPlayer();
    await edit(user, "PlayerLevel", "4321");
    const changed = filesIn((await user.save()).bytes);
    assert(Object.keys(changed).every((name) => name.startsWith("db/")));

    await user.pick(
      user.write("new.mcworld", zipSync({ ...filesIn(readFileSync(path)), ...changed })),
    );
    await eventually(() => user.page.title(), /^new\.mcworld/);
    await selectFirstPlayer();
    await user.goTo("PlayerLevel");
    await shows(user.snbt, "4321");
  },
);
