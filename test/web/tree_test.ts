// Looking around in the tree, and the SNBT and hex views that follow it.
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { eventually, shows } from "./support/eventually";
import { damagedRegion, document, int, list, string } from "./support/files";
import { corpusTest, inCorpus, test } from "./support/runner";

test("tree: previews say what a row is", async (user) => {
  await user.openSample();
  await user.select("playerdata", "00000000-0000-4000-8000-00000005737e.dat");
  await shows(user.selected, /Steve/);
  await user.goTo("Inventory[3]");
  await shows(user.selected, /elytra ×1/);
  await user.button("Go to").click();
  await user.field("Path or block").fill("10 11 8");
  await user.field("The block's dimension").selectOption("The Nether");
  await user.press("Enter");
  await shows(user.selected, /chest 10,11,8/);
  await shows(user.place, /DIM-1\/region\/r\.0\.0\.mca chunk 0, 0 block_entities\[1\]/);
});

test("tree: each tag shows its type", async (user) => {
  await user.openText("{a:1b,b:1s,c:1,d:1L,e:1f,f:1d,g:[B;],h:x,i:[],j:{},k:[I;],l:[L;]}");
  await shows(
    user.tree.locator(".type"),
    "file byte short int long float double byte array string list compound int array long array",
  );
});

test("tree: the keys move, open, close and search", async (user) => {
  await user.openText('{a: {b: "needle"}, c: [{d: "NEEDLE too"}], e: 1}');
  await user.press("ArrowDown", "ArrowRight", "ArrowDown");
  await shows(user.place, /a\.b$/);
  await user.press("ArrowLeft", "ArrowLeft", "End");
  await shows(user.tree.locator(".name").filter({ hasText: /^.$/ }), "a c e");
  await shows(user.selected, /^e 1/);

  await user.press("Home", "/");
  await user.page.keyboard.type("needle\n");
  await shows(user.place, /a\.b$/);
  await user.press("Escape", "n");
  await shows(user.place, /c\[0\]\.d$/);
  await user.field("Search names and strings").fill("haystack");
  await user.press("Enter");
  await shows(user.alert, /haystack/);
  await shows(user.place, /c\[0\]\.d$/);
});

test("tree: a million elements are never more than a screen of rows", async (user) => {
  const numbers = list(Array.from({ length: 1_000_000 }, (_, index) => int(index * 3)));
  await user.open(user.write("many.nbt", gzipSync(document({ numbers }), { level: 1 })));
  await user.select("numbers", "[0]");
  await user.press("End");
  await shows(user.selected, /^\[999999\] 2999997 int/);
  assert((await user.tree.getByRole("treeitem").count()) < 40);

  await user.tree.hover();
  await user.page.mouse.wheel(0, -26 * 50);
  await shows(user.tree.locator(".name").last(), "[999949]");
  await user.page.locator(".tree-frame .row-scroller").evaluate((bar) => {
    bar.scrollTop = (bar.scrollHeight - bar.clientHeight) / 2;
  });
  await shows(user.tree.locator(".name").first(), /^\[4999\d\d\]$/);
  await user.press("ArrowUp");
  await shows(user.selected, /^\[999998\]/);
});

test("tree: the hex view follows the selection, and a byte selects its tag", async (user) => {
  const bytes = document({ id: string("pig"), pad: string("-".repeat(5000)), Age: int(258) });
  await user.open(user.write("pig.dat", gzipSync(bytes)));
  await user.show("Hex");
  const digits = user.page.locator(".digits");
  await user.select("id");
  await shows(digits.locator(".is-head"), "08 00 02 69 64");
  await shows(digits.locator(".is-payload"), "00 03 70 69 67");
  await user.select("Age");
  await shows(digits.locator(".is-payload"), "00 00 01 02");
  await digits.locator(`[data-offset="${bytes.indexOf("Age") - 4}"]`).click();
  await shows(user.selected, /^pad/);
});

test("tree: a damaged chunk is marked, and its neighbours open", async (user) => {
  await user.open(user.write("r.0.0.mca", damagedRegion()));
  await shows(user.row("r.0.0.mca"), /1 damaged/);
  await user.press("d");
  await shows(user.place, /chunk 1, 0$/);
  await shows(user.alert, /in sections\[0\].*truncated/);
  assert.equal(await user.tree.locator(".is-damaged").count(), 1);
  await user.press("ArrowDown");
  await shows(user.snbt, /minecraft:sand/);
});

test("tree: names and values stay text in every view", async (user) => {
  const markup = "<img src=x onerror=alert(1)><b>bold</b>";
  const bytes = document({ [markup]: string(markup), "two\nlines\u202e": int(1) });
  await user.open(user.write("<b>name.nbt", bytes));
  await shows(user.page.getByRole("heading", { level: 1 }), "<b>name.nbt");
  await user.select("two\\nlines\\u202e");
  await user.select(markup);
  await shows(user.snbt, `"${markup}"`);
  await user.query("grep", { Text: "bold" });
  await eventually(async () => (await user.cells()).flat().includes(markup), true);
  await user.query("scan", { Path: `[${markup}` });
  await shows(user.alert, /<b>bold<\/b>/);
  assert.equal(await user.page.locator('b, img[src="x"]').count(), 0);
});

corpusTest("tree: the damage in a real region is marked", async (user) => {
  await user.open(inCorpus("damaged/regiontest.mca"));
  await shows(user.row("regiontest.mca"), /\d+ damaged/);
  await user.press("d");
  await shows(user.place, /chunk \d+, \d+$/);
  await user.selected.and(user.page.locator(".is-damaged")).waitFor();
});
