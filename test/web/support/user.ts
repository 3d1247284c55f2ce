// What a user does on the page, and the parts of it that the tests look at.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Locator, Page } from "playwright-core";
import { eventually } from "./eventually";

export class User {
  constructor(
    readonly page: Page,
    private readonly scratch: string,
  ) {}

  get tree(): Locator {
    return this.page.getByRole("tree");
  }

  get selected(): Locator {
    return this.tree.getByRole("treeitem", { selected: true });
  }

  /** The selected row's file, chunk and path. */
  get place(): Locator {
    return this.page.locator(".place");
  }

  get snbt(): Locator {
    return this.page.locator(".snbt");
  }

  get alert(): Locator {
    return this.page.getByRole("alert");
  }

  get dialog(): Locator {
    return this.page.getByRole("dialog");
  }

  get map(): Locator {
    return this.page.getByRole("application");
  }

  row(name: string): Locator {
    const named = this.page.locator(".name").getByText(name, { exact: true });
    return this.tree.getByRole("treeitem").filter({ has: named }).first();
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole("button", { name, exact: true }).last();
  }

  field(name: string): Locator {
    return this.page.getByLabel(name, { exact: true }).filter({ visible: true });
  }

  /** Writes a file of the test's own, and returns its full path. */
  write(path: string, content: Uint8Array | string): string {
    const full = join(this.scratch, path);
    mkdirSync(dirname(full), { recursive: true });
    writeFileSync(full, content);
    return full;
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async show(tab: string): Promise<void> {
    await this.page.getByRole("tab", { name: tab }).click();
  }

  private async choose(way: string): Promise<void> {
    if (await this.page.locator(".welcome").isVisible()) return this.button(way).click();
    await this.button("Open").click();
    await this.page.getByRole("menuitem", { name: way }).click();
  }

  /** It does not wait for the result, which may be an error. */
  async pick(path: string, way = "Choose files"): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.choose(way)]);
    await chooser.setFiles(path);
  }

  async open(path: string, way?: string): Promise<void> {
    await this.pick(path, way);
    await this.selected.waitFor();
  }

  async openSample(): Promise<void> {
    await this.choose("Try the sample world");
    await this.selected.waitFor();
  }

  async pasteText(text: string): Promise<void> {
    await this.choose("Paste SNBT");
    await this.field("SNBT, JSON or YAML").fill(text);
    await this.press("Control+Enter");
  }

  async openText(text: string): Promise<void> {
    await this.pasteText(text);
    await this.dialog.waitFor({ state: "hidden" });
    await this.selected.waitFor();
  }

  /** Drops real files or folders, as the desktop does. */
  async drop(...files: string[]): Promise<void> {
    await this.page.getByRole("banner").waitFor();
    const browser = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"] as const) {
      await browser.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
    }
  }

  /** Clicks on each row in turn, and opens all but the last. */
  async select(...names: string[]): Promise<void> {
    for (const [index, name] of names.entries()) {
      await this.row(name).locator(".name").click();
      await eventually(() => this.row(name).getAttribute("aria-selected"), "true");
      const isClosed = (await this.row(name).getAttribute("aria-expanded")) === "false";
      if (isClosed && index < names.length - 1) await this.press("ArrowRight");
    }
  }

  async goTo(pathOrBlock: string): Promise<void> {
    await this.button("Go to").click();
    await this.field("Path or block").fill(pathOrBlock);
    await this.press("Enter");
    await this.dialog.waitFor({ state: "hidden" });
  }

  /** Edits the selected row in place. */
  async setValue(snbt: string): Promise<void> {
    await this.press("Enter");
    await this.field("Value").fill(snbt);
    await this.press("Enter");
    await this.field("Value").waitFor({ state: "hidden" });
  }

  async download(button: string | RegExp): Promise<{ name: string; bytes: Buffer }> {
    const [file] = await Promise.all([
      this.page.waitForEvent("download"),
      this.button(button).click(),
    ]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  /** Downloads the file, or the zip of the changed files, in its own form. */
  async save(): Promise<{ name: string; bytes: Buffer }> {
    await this.button("Save").click();
    await this.dialog.locator(".is-primary").waitFor();
    return this.download(await this.dialog.locator(".is-primary").innerText());
  }

  /** Fills in the Tables tab's fields by their labels, and runs the query. */
  async query(table: string, fields: Record<string, string> = {}): Promise<void> {
    await this.show("Tables");
    await this.field("Table").selectOption(table);
    for (const [label, text] of Object.entries(fields)) {
      if (!(await this.field(label).isVisible())) await this.button("Options").click();
      await this.field(label).fill(text);
    }
    await this.button("Run").click();
  }

  /** The cells of the table's rows that are on screen. */
  cells(): Promise<(string | null)[][]> {
    return this.page
      .locator(".grid [role=row]:not(.headings)")
      .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
  }

  /** Shows the map, and waits until something is drawn and no tile is missing. */
  async showMap(): Promise<void> {
    await this.show("Map");
    await eventually(async () => (await this.mapColours()).size > 0, true);
    await this.page.locator('.readout[aria-busy="false"]').waitFor();
  }

  /** The opaque colours on the map, as 0xRRGGBB. */
  async mapColours(): Promise<Set<number>> {
    const colours = await this.map.locator("canvas").evaluate((canvas: HTMLCanvasElement) => {
      const image = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height);
      const pixels = new DataView(image?.data.buffer ?? new ArrayBuffer(0));
      const found = new Set<number>();
      for (let at = 0; at < pixels.byteLength; at += 4) {
        if (pixels.getUint8(at + 3) === 255) found.add(pixels.getUint32(at) >>> 8);
      }
      return [...found];
    });
    return new Set(colours);
  }
}
