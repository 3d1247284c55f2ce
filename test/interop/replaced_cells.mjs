// Applies replacements to what prismarine-chunk reads of one region, and compares that with what it reads of another.
//   node replaced_cells.mjs < JOBS
// JOBS is a JSON array of {version, before, after, chunks: [[x, z]], rules}. A rule is
// {table, from: a regular expression, to, properties, data, box: [x1, z1, x2, z2], below}.
// It prints a line for each job: "replaced N wrong N wider N narrower N", the last two of sections.
import fs from "node:fs";
import loadBlock from "prismarine-block";
import nbt from "prismarine-nbt";
import anvil from "prismarine-provider-anvil";
import loadRegistry from "prismarine-registry";

async function load(version, folder, x, z) {
  const provider = new (anvil.Anvil(version))(folder);
  const stored = nbt.simplify(await provider.loadRaw(x, z));
  const chunk = await provider.load(x, z);
  await provider.close();
  const longs = new Map();
  for (const section of stored.sections ?? stored.Level.Sections) {
    longs.set(section.Y, (section.block_states?.data ?? section.BlockStates)?.length ?? 0);
  }
  return { chunk, longs };
}

for (const job of JSON.parse(fs.readFileSync(0, "utf8"))) {
  const registry = loadRegistry(job.version);
  const Block = loadBlock(registry);
  const isNumeric = registry.version["<"]("1.13");
  const hasCubes = registry.version[">="]("1.15");
  const tables = {
    blocks: {
      step: 1,
      read: (chunk, at) =>
        isNumeric ? chunk.getBlockType(at) * 16 + chunk.getBlockData(at) : chunk.getBlockStateId(at),
      name: (state) => (isNumeric ? registry.blocks[state >> 4] : registry.blocksByStateId[state]).name,
      value: (rule) =>
        isNumeric ? Number(rule.to) * 16 + rule.data : Block.fromProperties(rule.to, rule.properties, 0).stateId,
    },
    biomes: {
      step: hasCubes ? 4 : 1,
      read: (chunk, at) => chunk.getBiome(at),
      name: (id) => registry.biomes[id].name,
      value: (rule) => registry.biomesByName[rule.to].id,
    },
  };
  const totals = { replaced: 0, wrong: 0, wider: 0, narrower: 0 };
  for (const [chunkX, chunkZ] of job.chunks) {
    const before = await load(job.version, job.before, chunkX, chunkZ);
    const after = await load(job.version, job.after, chunkX, chunkZ);
    for (const [y, longs] of before.longs) {
      totals.wider += after.longs.get(y) > longs;
      totals.narrower += after.longs.get(y) < longs;
    }
    for (const [name, table] of Object.entries(tables)) {
      const rules = job.rules
        .filter((rule) => rule.table === name)
        .map((rule) => ({ ...rule, from: new RegExp(`^(${rule.from})$`), value: table.value(rule) }));
      const bottom = before.chunk.minY ?? 0;
      const top = name === "blocks" || hasCubes ? bottom + (before.chunk.worldHeight ?? 256) : 1;
      for (let y = bottom; y < top; y += table.step) {
        for (let i = 0; i < 256; i++) {
          const at = { x: i % 16, y, z: i >> 4 };
          if (at.x % table.step !== 0 || at.z % table.step !== 0) continue;
          const [x, z] = [chunkX * 16 + at.x, chunkZ * 16 + at.z];
          const old = table.read(before.chunk, at);
          let expected = old;
          for (const { from, value, box, below } of rules) {
            const isInside = x >= box[0] && z >= box[1] && x <= box[2] && z <= box[3] && y < below;
            if (isInside && from.test(table.name(expected))) expected = value;
          }
          totals.replaced += expected !== old;
          totals.wrong += expected !== table.read(after.chunk, at);
        }
      }
    }
  }
  console.log(Object.entries(totals).flat().join(" "));
}
