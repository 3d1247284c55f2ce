// The npm libraries' side of the benchmarks. It stays alive, so that its code is compiled when
// it is timed: each line of input names a task, and "done" answers it.
// Usage: node text_peers.mjs NBT SNBT, where NBT holds documents that each follow their length.
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { NbtFile, NbtTag } from "deepslate/nbt";
import * as nbtify from "nbtify";
import prismarine from "prismarine-nbt";

const joined = readFileSync(process.argv[2]);
const documents = [];
for (let at = 0; at < joined.length; at += 4 + joined.readUInt32BE(at)) {
  documents.push(Buffer.from(joined.subarray(at + 4, at + 4 + joined.readUInt32BE(at))));
}
const texts = readFileSync(process.argv[3], "utf8").trimEnd().split("\n");
// nbtify refuses the game's upper-case suffixes in [B;1B] and [L;1L].
const nbtifyTexts = texts.map((text) => text.replace(/\d[BL](?=[,\]])/g, (end) => end.toLowerCase()));

const form = { rootName: true, endian: "big", compression: null, bedrockLevel: false };
const inDeepslate = (bytes) => NbtFile.read(bytes, { compression: "none" }).root;
const inPrismarine = (bytes) => prismarine.parseUncompressed(bytes, "big");
const deepslateTrees = documents.map(inDeepslate);
const prismarineTrees = documents.map(inPrismarine);
const nbtifyTrees = await Promise.all(documents.map((bytes) => nbtify.read(bytes, form)));

// Its length in bytes makes V8 join a string that it keeps in pieces.
const used = (text) => Buffer.byteLength(text);
const deepslateJson = (tree) => used(JSON.stringify(tree.toSimplifiedJson()));
// This leaves each long as two ints, which is less work than printing it.
const prismarineJson = (tree) => used(JSON.stringify(prismarine.simplify(tree)));

const tasks = {
  "prismarine-nbt, NBT to tree": () => documents.map(inPrismarine),
  "deepslate, NBT to SNBT": () => documents.map((bytes) => used(inDeepslate(bytes).toString())),
  "nbtify, NBT to SNBT": async () => {
    for (const bytes of documents) used(nbtify.stringify(await nbtify.read(bytes, form)));
  },
  "deepslate, tree to SNBT": () => deepslateTrees.map((tree) => used(tree.toString())),
  "nbtify, tree to SNBT": () => nbtifyTrees.map((tree) => used(nbtify.stringify(tree))),
  "deepslate, NBT to JSON": () => documents.map((bytes) => deepslateJson(inDeepslate(bytes))),
  "prismarine-nbt, NBT to JSON": () => documents.map((bytes) => prismarineJson(inPrismarine(bytes))),
  "deepslate, tree to JSON": () => deepslateTrees.map(deepslateJson),
  "prismarine-nbt, tree to JSON": () => prismarineTrees.map(prismarineJson),
  "deepslate, parse SNBT": () => texts.map((text) => NbtTag.fromString(text).getId()),
  "nbtify, parse SNBT": () => nbtifyTexts.map((text) => typeof nbtify.parse(text)),
};

for await (const task of createInterface({ input: process.stdin })) {
  await tasks[task]();
  console.log("done");
}
