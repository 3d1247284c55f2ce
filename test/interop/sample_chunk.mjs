// Prints a sample of the blocks or biomes of a region's first chunks, as prismarine-chunk reads them.
//   node sample_chunk.mjs blocks|biomes FILE VERSION X,Z...
import path from "node:path";
import anvil from "prismarine-provider-anvil";
import loadRegistry from "prismarine-registry";

const [table, file, version, ...positions] = process.argv.slice(2);
const registry = loadRegistry(version);
const provider = new (anvil.Anvil(version))(path.dirname(file));
const isNumeric = registry.version["<"]("1.13");
const hasCubes = registry.version[">="]("1.15");

function blockAt(chunk, at) {
  if (isNumeric) {
    const type = chunk.getBlockType(at);
    return type === 0 ? null : `${type} data=${chunk.getBlockData(at)}`;
  }
  const block = chunk.getBlock(at);
  if (block.name === "air") return null;
  const properties = Object.entries(block.getProperties()).map(([key, value]) => ` ${key}=${value}`);
  return `minecraft:${block.name}${properties.sort().join("")}`;
}

function biomeAt(chunk, at) {
  const id = chunk.getBiome(at);
  return registry.version["<"]("1.18") ? `${id}` : `minecraft:${registry.biomes[id].name}`;
}

for (const position of positions) {
  const [chunkX, chunkZ] = position.split(",").map(Number);
  const chunk = await provider.load(chunkX, chunkZ);
  const bottom = chunk.minY ?? 0;
  const isBlocks = table === "blocks";
  const step = !isBlocks && hasCubes ? 4 : 1;
  const top = isBlocks || hasCubes ? bottom + (chunk.worldHeight ?? 256) : 1;
  for (let y = bottom; y < top; y += step) {
    for (let i = 0; i < 256; i++) {
      const at = { x: i % 16, y, z: i >> 4 };
      if (at.x % step !== 0 || at.z % step !== 0) continue;
      const [x, z] = [chunkX * 16 + at.x, chunkZ * 16 + at.z];
      if (isBlocks && (x + 3 * y + 7 * z) % 11 !== 0) continue;
      const what = isBlocks ? blockAt(chunk, at) : biomeAt(chunk, at);
      if (what !== null) console.log(`${x} ${y} ${z} ${what}`);
    }
  }
}
await provider.close();
