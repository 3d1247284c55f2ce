// Exits with 0 if two npm libraries find the same values in each triple of files, and prints how many.
// Usage: node read_text.mjs (ORIGINAL SNBT BINARY)...
import { deepStrictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { NbtFile, NbtTag } from "deepslate/nbt";
import * as nbtify from "nbtify";

// nbtify keeps hidden notes on lists.
function plain(tag) {
  const type = nbtify.getTagType(tag);
  if (type === nbtify.TAG.LIST) return [type, tag.map(plain)];
  if (type !== nbtify.TAG.COMPOUND) return [type, tag.valueOf()];
  return [type, Object.entries(tag).map(([name, value]) => [name, plain(value)])];
}

const values = async (bytes) => plain((await nbtify.read(bytes)).data);
const load = (path) => values(readFileSync(path));

// deepslate reads the text, since nbtify refuses the game's upper-case suffix in [B;1B].
function loadText(path) {
  const file = NbtFile.create({ compression: "none" });
  file.root = NbtTag.fromString(readFileSync(path, "utf8"));
  return values(file.write());
}

const paths = process.argv.slice(2);
for (let i = 0; i < paths.length; i += 3) {
  const original = await load(paths[i]);
  deepStrictEqual(await loadText(paths[i + 1]), original, paths[i + 1]);
  deepStrictEqual(await load(paths[i + 2]), original, paths[i + 2]);
}
console.log(paths.length / 3);
