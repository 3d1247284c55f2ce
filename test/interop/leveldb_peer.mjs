// Mojang's LevelDB. Opening a database writes to it.
//
//   write FOLDER SEED   makes a random database, and prints what `dump` would print of it
//   dump FOLDER         prints each key in hexadecimal, and the size and CRC-32 of its value
//   count FOLDER        prints the number of keys and of their values' bytes
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createCipheriv } from 'node:crypto';
import { gzipSync } from 'node:zlib';

// The package's own loader goes by the kernel's version, and on most would try to compile.
const require = createRequire(import.meta.url);
require.cache[require.resolve('leveldb-zlib/binding.js')] = {
  loaded: true,
  exports: require('leveldb-zlib/prebuilds/linux-5-x64/node-leveldb.node'),
};
const { LevelDB } = require('leveldb-zlib');

async function opened(folder, options = {}) {
  const db = new LevelDB(folder, options);
  await db.open();
  return db;
}

async function dump(folder) {
  const db = await opened(folder);
  const lines = [];
  for await (const [key, value] of db.getIterator({ keyAsBuffer: true, valueAsBuffer: true })) {
    const crc = gzipSync(value, { level: 0 }).subarray(-8).readUInt32LE();
    lines.push(`${key.toString('hex')} ${value.length} ${crc}\n`);
  }
  await db.close();
  process.stdout.write(lines.join(''));
}

async function count(folder) {
  const db = await opened(folder);
  let keys = 0;
  let bytes = 0;
  for await (const [, value] of db.getIterator({ keyAsBuffer: true, valueAsBuffer: true })) {
    keys += 1;
    bytes += value.length;
  }
  await db.close();
  console.log(keys, bytes);
}

async function write(folder, seed) {
  const stream = createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16));
  const bytes = (size) => stream.update(Buffer.alloc(size));
  const below = (limit) => bytes(4).readUInt32LE() % limit;
  // Short keys over few letters share their starts, and are often each other's prefix.
  const letters = [0, 1, 0x61, 0x7f, 0x80, 0xff];
  const key = () => Buffer.from(bytes(1 + below(5)).map((byte) => letters[byte % letters.length]));
  const value = () => {
    const size = below(200) === 0 ? below(100000) : below(900);
    return below(3) === 0 ? Buffer.alloc(size, below(256)) : bytes(size);
  };
  // Each opening turns the log into a table, and the small buffer makes more of them.
  for (let round = 0; round < 4; ++round) {
    const db = await opened(folder, { createIfMissing: true, writeBufferSize: 128 << 10, blockSize: 512 << seed });
    for (let i = 0; i < 150; ++i) {
      await db.batch(Array.from({ length: 1 + below(20) }, () =>
        below(4) === 0 ? { type: 'del', key: key() } : { type: 'put', key: key(), value: value() }));
    }
    if (round === 1) await db.compactRange(Buffer.from([0]), Buffer.alloc(9, 0xff));
    await db.close();
  }
  cpSync(folder, `${folder}-copy`, { recursive: true });
  await dump(`${folder}-copy`);
}

const [task, folder, seed] = process.argv.slice(2);
await { write, dump, count }[task](folder, Number(seed));
