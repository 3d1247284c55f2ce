// Every view in both themes and at two widths: axe-core's rules, and nothing wider than the screen.
import assert from "node:assert/strict";
import axe from "axe-core";
import { eventually, shows } from "./support/eventually";
import { damagedRegion } from "./support/files";
import { test } from "./support/runner";
import type { User } from "./support/user";

/** If it is set, the folder gets a picture of each view. */
const pictures = process.env.NBTFLOW_SCREENSHOTS;

/** Each step leaves the page on the view of its name. */
const tour: Record<string, (user: User) => Promise<unknown>> = {
  welcome: (user) => user.page.locator(".welcome").waitFor(),
  paste: async (user) => {
    await user.pasteText('{id: "elytra", count 1}');
    await user.alert.waitFor();
  },
  world: async (user) => {
    await user.press("Escape");
    await user.openSample();
    await user.page.locator(".about").waitFor();
  },
  tree: async (user) => {
    await user.select("playerdata", "00000000-0000-4000-8000-00000005737e.dat");
    await user.goTo("Inventory[3].count");
    await user.setValue("2");
    await user.goTo("Inventory");
    await shows(user.snbt, /wheat.*count: 2/);
  },
  refused: async (user) => {
    await user.goTo("Inventory[0].Slot");
    await user.press("Enter");
    await user.field("Value").fill("300");
    await user.press("Enter");
    await user.alert.waitFor();
  },
  text: async (user) => {
    await user.press("Escape");
    await user.goTo("Inventory");
    await user.press("e");
    await user.field("SNBT of Inventory").waitFor();
  },
  hex: async (user) => {
    await user.press("Escape");
    await user.show("Hex");
    await user.page.locator(".digits .is-payload").first().waitFor();
  },
  menu: async (user) => {
    await user.selected.click({ button: "right" });
    await user.page.getByRole("menu").waitFor();
  },
  add: (user) => user.page.getByRole("menuitem", { name: "Add a tag" }).click(),
  save: async (user) => {
    await user.press("Escape");
    await user.button("Save").click();
    await user.button(/zip$/).waitFor();
  },
  help: async (user) => {
    await user.press("Escape");
    await user.button("Help").click();
  },
  map: async (user) => {
    await user.press("Escape");
    await user.showMap();
  },
  heat: async (user) => {
    await user.field("Heat layer").selectOption("Time spent by players");
    await user.page.getByRole("figure").waitFor();
    await user.map.press("Shift+ArrowRight");
    await user.press("Shift+ArrowDown");
  },
  questions: (user) => user.show("Tables"),
  table: async (user) => {
    await user.button("Who has an elytra?").click();
    await shows(user.page.locator(".tally"), /^34 rows ·/);
  },
  damage: async (user) => {
    await user.pick(user.write("r.0.0.mca", damagedRegion()));
    await user.button("Discard").click();
    await user.tree.locator(".is-damaged").click();
    await user.alert.waitFor();
  },
};

async function seriousViolations({ page }: User): Promise<string[]> {
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run({
      resultTypes: ["violations"],
      preload: false,
    }),
  );
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

/** The controls that lie partly beyond the screen's sides. */
const cutOff = ({ page }: User) =>
  page.locator("button, input, select").evaluateAll((controls) =>
    controls
      .filter((control) => !control.closest(".grid"))
      .filter((control) => control.getBoundingClientRect().right > innerWidth)
      .map((control) => control.outerHTML),
  );

const windows = [
  { name: "light-wide", colorScheme: "light", width: 1280, isAlwaysRun: true },
  { name: "dark-narrow", colorScheme: "dark", width: 375, isAlwaysRun: true },
  { name: "dark-wide", colorScheme: "dark", width: 1280, isAlwaysRun: false },
  { name: "light-narrow", colorScheme: "light", width: 375, isAlwaysRun: false },
] as const;

for (const { name, colorScheme, width, isAlwaysRun } of windows) {
  if (!isAlwaysRun && !pictures) continue;
  const walk = async (user: User) => {
    await user.page.evaluate(axe.source);
    const faults: string[] = [];
    for (const [view, step] of Object.entries(tour)) {
      await step(user);
      const found = [...(await seriousViolations(user)), ...(await cutOff(user))];
      faults.push(...found.map((fault) => `${view}: ${fault}`));
      if (pictures) await user.page.screenshot({ path: `${pictures}/${view}-${name}.png` });
    }
    assert.deepEqual(faults, []);
  };
  test(`looks: every view, ${name}`, walk, { colorScheme, viewport: { width, height: 760 } });
}

test("looks: the chosen theme outlasts a reload", async (user) => {
  const background = () =>
    user.page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
  const light = await background();
  await user.button("Use the dark theme").click();
  await user.page.reload();
  await user.button("Use the light theme").waitFor();
  assert.notEqual(await background(), light);
  await user.button("Use the light theme").click();
  await eventually(background, light);
});

test("looks: the keyboard reaches the tabs and the help, and gets the focus back", async (user) => {
  const focused = user.page.locator(":focus");
  await user.openText("{a: 1}");
  await user.press("?");
  await shows(user.dialog, /Keyboard shortcuts.*Rename F2/);
  await user.press("Escape");
  await eventually(() => focused.getAttribute("role"), "tree");
  await user.press("2", "ArrowRight");
  await shows(focused, "Tables");
  await user.field("Condition").waitFor();
  await user.press("1");
  await eventually(() => focused.getAttribute("role"), "tree");
});
