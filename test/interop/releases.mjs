// Prints the DataVersion and the name of each Java release, as minecraft-data knows them.
import data from "minecraft-data";

for (const { dataVersion, minecraftVersion } of data.versions.pc) {
  if (dataVersion >= 169 && /^[0-9.]+$/.test(minecraftVersion)) {
    console.log(dataVersion, minecraftVersion);
  }
}
