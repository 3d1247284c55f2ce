// Prints what minecraft-data knows of stack sizes and of numbered enchantments, one fact a line.
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const data = (path) => require(`minecraft-data/minecraft-data/data/pc/${path}.json`)

if (process.argv[2] === 'enchantments') {
  for (const { id, name } of data('1.12/enchantments')) console.log(id, name)
} else {
  for (const { name, stackSize } of data(`${process.argv[2]}/items`)) console.log(stackSize, name)
}
