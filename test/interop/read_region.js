// Prints the chunks of each region given, in header order, as prismarine-provider-anvil reads them:
// a line for each region, with the number of chunks and a hash of their values.
const crypto = require('crypto')
const RegionFile = require('prismarine-provider-anvil/src/region')

async function describe (path) {
  const region = new RegionFile(path)
  await region.initialize()
  const hash = crypto.createHash('sha256')
  let chunks = 0
  for (let slot = 0; slot < 1024; slot++) {
    const [x, z] = [slot % 32, Math.floor(slot / 32)]
    if (!region.hasChunk(x, z)) continue
    hash.update(JSON.stringify([slot, await region.read(x, z)]))
    chunks++
  }
  await region.close()
  return `${chunks} ${hash.digest('hex')}`
}

async function main () {
  for (const path of process.argv.slice(2)) console.log(await describe(path))
}

main()
