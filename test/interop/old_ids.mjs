// Prints what minecraft-data knows of old and of today's ids, one fact a line.
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const data = (path) => require(`minecraft-data/minecraft-data/data/pc/${path}.json`)

for (const kind of ['blocks', 'items']) {
  for (const [key, state] of Object.entries(data('common/legacy')[kind])) {
    console.log(`flattened-${kind}`, ...key.split(':'), state.split('[')[0].split(':')[1])
  }
}
for (const [version, kind] of [['1.12', 'items'], ['1.17', 'biomes'], ['1.10', 'entities'], ['1.12', 'entities']]) {
  for (const { id, name } of data(`${version}/${kind}`)) {
    if (!name.includes(' ')) console.log(`${version}-${kind}`, id, 0, name)
  }
}
for (const kind of ['blocks', 'items', 'biomes', 'entities']) {
  for (const { id, name } of data(`1.21.9/${kind}`)) console.log(`today-${kind}`, id, 0, name)
}
