// Exits with 0 if prismarine-nbt finds the values of ORIGINAL in the tree OURS, and writes its own
// result of parse() to THEIRS.
// Usage: node prismarine_tree.mjs ORIGINAL OURS THEIRS
import { deepStrictEqual } from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import nbt from "prismarine-nbt";

const [original, ours, theirs] = process.argv.slice(2);
const result = await nbt.parse(readFileSync(original));
const written = nbt.writeUncompressed(JSON.parse(readFileSync(ours, "utf8")), result.type);
deepStrictEqual(nbt.parseUncompressed(written, result.type), result.parsed);
writeFileSync(theirs, JSON.stringify(result));
