// Starts the example server whose path is the argument, and drives it with prismarine-nbt.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import nbt from "prismarine-nbt";

const encode = (entries) => nbt.protos.big.createPacketBuffer("anonymousNbt", nbt.comp(entries));
const hex = (digits) => Buffer.from(digits.replaceAll(" ", ""), "hex");

function order(number, counts, more = {}) {
  const items = counts.map((count) => ({ count: nbt.int(count), id: nbt.string("minecraft:egg") }));
  return encode({
    items: nbt.list(nbt.comp(items)),
    unknown: nbt.comp({ heights: nbt.intArray([1, 2, 3]) }),
    player: nbt.string(`Zoé ${number}`),
    number: nbt.int(number),
    ...more,
  });
}

const receipt = (number, total) => ({ number, player: `Zoé ${number}`, total });

function decodeAll(bytes) {
  const answers = [];
  while (bytes.length > 0) {
    const { data, metadata } = nbt.protos.big.parsePacketBuffer("anonymousNbt", bytes);
    const answer = nbt.simplify(data);
    if (answer.total) answer.total = answer.total[1];
    answers.push(answer);
    bytes = bytes.subarray(metadata.size);
  }
  return answers;
}

// Sends the messages in pieces of this size, and returns all answers once the server has closed.
async function exchange(port, messages, { piece = Infinity, end = true } = {}) {
  const socket = net.connect({ host: "127.0.0.1", port, noDelay: true, allowHalfOpen: true });
  const received = [];
  socket.on("data", (bytes) => received.push(bytes));
  const ended = once(socket, "end");
  await once(socket, "connect");
  for (let rest = Buffer.concat(messages); rest.length > 0; rest = rest.subarray(piece)) {
    await new Promise((written) => socket.write(rest.subarray(0, piece), written));
    if (piece < rest.length) await sleep(1);
  }
  if (end) socket.end();
  await ended;
  socket.destroy();
  return decodeAll(Buffer.concat(received));
}

async function goodClient(port, client) {
  const messages = [order(client, [1, 64]), order(client + 1000, [])];
  const piece = [1, 7, 50, Infinity][client % 4];
  assert.deepEqual(await exchange(port, messages, { piece }), [
    receipt(client, 65),
    receipt(client + 1000, 0),
  ]);
}

async function manyMergedMessages(port) {
  const numbers = Array.from({ length: 500 }, (_, number) => number);
  const messages = numbers.map((number) => order(number, Array(number % 9).fill(2)));
  const expected = numbers.map((number) => receipt(number, 2 * (number % 9)));
  assert.deepEqual(await exchange(port, messages), expected);
}

// Valid NBT of the wrong shape costs only its own message.
async function wrongShapes(port, piece) {
  const messages = [order(1, [1, 300]), order(2, [], { player: nbt.int(7) }), hex("00"), order(3, [5])];
  const answers = await exchange(port, messages, { piece });
  assert.equal(answers.length, 4);
  assert.match(answers[0].error, /in items\[1\]\.count: 300 is out of range/);
  assert.match(answers[1].error, /in player: found int, expected string/);
  assert.match(answers[2].error, /absent/);
  assert.deepEqual(answers[3], receipt(3, 5));
}

// After damage the server answers and closes, without waiting for the client to stop.
async function damage(port, bytes, message, options) {
  const [first, refusal, ...more] = await exchange(port, [order(1, [2]), bytes], options);
  assert.deepEqual(first, receipt(1, 2));
  assert.match(refusal.error, message);
  assert.deepEqual(more, []);
}

const server = spawn(process.argv[2], ["0"], { stdio: ["ignore", "pipe", "inherit"] });
process.on("exit", () => server.kill());
setTimeout(() => assert.fail("the server does not answer"), 120_000).unref();
const port = Number(/port (\d+)/.exec(await once(server.stdout, "data"))[1]);

const stays = { end: false };
const clients = [
  ...Array.from({ length: 100 }, (_, client) => goodClient(port, client)),
  manyMergedMessages(port),
  wrongShapes(port, 3),
  wrongShapes(port, Infinity),
  damage(port, Buffer.concat([hex("0a 63"), order(2, [])]), /^byte 1: unknown tag id 99/, stays),
  damage(port, hex("0a 07 0001 61 77359400"), /^byte 1: .* limit of 2097152 bytes/, stays),
  damage(port, hex("09" + "09 00000001".repeat(100_000)), /deeper than the limit of 512/, stays),
  damage(port, order(2, [1]).subarray(0, 30), /truncated/, { piece: 5 }),
];
await Promise.all(clients);
await goodClient(port, 7);
assert.equal(server.exitCode, null);
console.log(`${clients.length + 1} connections were answered`);
process.exit(0);
