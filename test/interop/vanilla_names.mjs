// Prints what minecraft-data knows of some releases: "blocks|biomes DATAVERSION NAME", "property 0 NAME=VALUE"
// and "has 0 BLOCK=PROPERTY".
import loadRegistry from "prismarine-registry";

const lines = new Set();
for (const version of process.argv.slice(2)) {
  const registry = loadRegistry(version);
  const { dataVersion } = registry.version;
  for (const block of registry.blocksArray) {
    lines.add(`blocks ${dataVersion} ${block.name}`);
    for (const { name, type, values } of registry.version[">="]("1.17") ? block.states : []) {
      lines.add(`has 0 ${block.name}=${name}`);
      for (const value of { bool: ["true", "false"], int: ["0"] }[type] ?? values) {
        lines.add(`property 0 ${name}=${value.replace(/^\d+$/, "0")}`);
      }
    }
  }
  if (registry.version["<"]("1.18")) continue;
  for (const biome of registry.biomesArray) lines.add(`biomes ${dataVersion} ${biome.name}`);
}
console.log([...lines].join("\n"));
