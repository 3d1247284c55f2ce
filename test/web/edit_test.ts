// Each kind of edit, as the SNBT of the whole document shows it.
import assert from "node:assert/strict";
import { eventually, shows } from "./support/eventually";
import { document, int, list } from "./support/files";
import { test } from "./support/runner";
import type { User } from "./support/user";

async function documentIs(user: User, expected: string): Promise<void> {
  await user.tree.press("Home");
  await eventually(async () => (await user.snbt.innerText()).replace(/\s/g, ""), expected);
}

test("edit: values, names and types change in place, with undo and redo", async (user) => {
  await user.openText("{count: 1b, id: egg}");
  await user.select("count");
  await user.setValue("16");
  await shows(user.selected, /^count 16b byte/);
  await user.press("F2");
  await user.field("Name").fill("Count");
  await user.press("Enter");
  await shows(user.selected, /^Count 16b/);
  await user.press("t");
  await user.page.getByRole("menuitem", { name: "Long", exact: true }).click();
  await documentIs(user, '{Count:16L,id:"egg"}');

  await user.press("Control+z", "Control+z", "Control+z");
  await documentIs(user, '{count:1b,id:"egg"}');
  assert(await user.button("Undo").isDisabled());
  await user.button("Redo").click();
  await documentIs(user, '{count:16b,id:"egg"}');
});

test("edit: elements of lists and arrays, and a whole file", async (user) => {
  await user.openText("{Pos: [1.5d, 2d], ids: [I; 1, 2]}");
  await user.goTo("Pos[1]");
  await user.setValue("64");
  await user.goTo("ids[0]");
  await user.setValue("-7");
  await documentIs(user, "{Pos:[1.5d,64.0d],ids:[I;-7,2]}");
  await user.button("Edit as text").click();
  await user.field("SNBT of pasted.snbt").fill("{fresh: 1b}");
  await user.button("Apply").click();
  await documentIs(user, "{fresh:1b}");
});

test("edit: a tag that is too large to edit as text can be renamed", async (user) => {
  await user.open(user.write("big.nbt", document({ old: list(Array(50_000).fill(int(7))) })));
  await user.select("old");
  await user.press("F2");
  await user.field("Name").fill("new");
  await user.press("Enter");
  await shows(user.selected, /^new 50,000/);
});

test("edit: a refused value is explained, and stays in its field", async (user) => {
  await user.openText("{count: 1b}");
  await user.row("count").locator(".value").dblclick();
  await user.field("Value").fill("300");
  await user.press("Enter");
  await shows(user.alert, /300.*byte/);
  assert.equal(await user.field("Value").inputValue(), "300");
  await user.press("Escape");
  await documentIs(user, "{count:1b}");
  assert.equal(await user.page.getByText("Unsaved changes").count(), 0);
});

test("edit: a number that becomes a string, or the reverse, is pointed out", async (user) => {
  await user.openText('{level: 1, name: "a"}');
  await user.select("level");
  await user.setValue("ten");
  await shows(user.page.getByRole("note"), "level has changed its type from int to string.");
  await user.select("name");
  await user.setValue("123");
  await shows(user.page.getByRole("note"), /name has changed its type from string to int/);
});

test("edit: a click on another row saves the edit in its own row", async (user) => {
  await user.openText("{a: 1, b: 2}");
  await user.select("a");
  await user.press("Enter");
  await user.field("Value").fill("5");
  await user.select("b");
  await documentIs(user, "{a:5,b:2}");
});

test("edit: keys that come faster than the answers act on the right rows", async (user) => {
  await user.openText("{a: 1, b: 2, c: 3, d: 4}");
  await user.tree.evaluate((tree) => {
    for (const key of ["ArrowDown", "Delete", "ArrowDown", "Delete"]) {
      tree.dispatchEvent(new KeyboardEvent("keydown", { key }));
    }
  });
  await documentIs(user, "{b:2,d:4}");
});

test("edit: add, delete and reorder", async (user) => {
  await user.openText("{a: 1, b: [L; 5L]}");
  await user.press("a");
  await user.field("Name").fill("c");
  await user.dialog.getByText("Short", { exact: true }).click();
  await user.button("Add").click();
  await user.field("Value").fill("7");
  await user.press("Enter");
  await shows(user.selected, /^c 7s/);
  await user.press("Alt+ArrowUp");
  await documentIs(user, "{a:1,c:7s,b:[L;5L]}");

  await user.select("b");
  await user.button("Add a tag").click();
  await user.dialog.getByText("written as SNBT").click();
  await user.field("Value").fill("6L");
  await user.press("Control+Enter");
  await user.row("a").dragTo(user.row("b"));
  await documentIs(user, "{c:7s,b:[L;5L,6L],a:1}");

  await user.row("c").click({ button: "right" });
  await user.page.getByRole("menuitem", { name: "Delete" }).click();
  await documentIs(user, "{b:[L;5L,6L],a:1}");
});

test("edit: cut, copy and paste use the system's clipboard", async (user) => {
  const clipboard = () => user.page.evaluate(() => navigator.clipboard.readText());
  await user.openText("{a: 1b, box: {}, items: [{n: 1}]}");
  await user.select("a");
  await user.press("Control+x");
  await eventually(clipboard, "a:1b");
  await user.row("a").waitFor({ state: "detached" });
  await user.select("box");
  await user.press("Control+v");
  await documentIs(user, "{box:{a:1b},items:[{n:1}]}");

  await user.select("items", "[0]");
  await user.button("Copy").click();
  await eventually(clipboard, /n: ?1/);
  await user.button("Paste").click();
  await shows(user.selected, /^\[1\]/);
  await documentIs(user, "{box:{a:1b},items:[{n:1},{n:1}]}");
});

test("edit: a compound as text", async (user) => {
  await user.openText("{box: {a: 1}, other: 2}");
  await user.select("box");
  await user.button("Edit as text").click();
  await user.field("SNBT of box").fill("{a: 1, b: [1.5f");
  await user.press("Control+Enter");
  await shows(user.alert, /expected ',' or ']'/);
  await user.field("SNBT of box").fill("{a: 1, b: [1.5f]}");
  await user.row("other").click();
  await shows(user.alert.first(), /Apply or cancel/);
  await user.button("Apply").click();
  await user.snbt.waitFor();
  await documentIs(user, "{box:{a:1,b:[1.5f]},other:2}");
});
