// Writes Java's NBT and regions from the format's description, apart from the code that is tested.
import { deflateSync, inflateSync } from "node:zlib";

export interface Tag {
  id: number;
  payload: Buffer;
}

export const hex = (digits: string): Buffer => Buffer.from(digits.replaceAll(" ", ""), "hex");

function bigEndian(value: number, size: number): Buffer {
  const bytes = Buffer.alloc(size);
  bytes.writeIntBE(value, 0, size);
  return bytes;
}

/** For text without NUL and without characters beyond 16 bits, where modified UTF-8 differs. */
const text = (value: string) =>
  Buffer.concat([bigEndian(Buffer.byteLength(value), 2), Buffer.from(value)]);

const entry = (name: string, { id, payload }: Tag) => [Buffer.of(id), text(name), payload];

export const byte = (value: number): Tag => ({ id: 1, payload: bigEndian(value, 1) });
export const int = (value: number): Tag => ({ id: 3, payload: bigEndian(value, 4) });
export const string = (value: string): Tag => ({ id: 8, payload: text(value) });

export function list(elements: Tag[]): Tag {
  const head = [Buffer.of(elements[0]?.id ?? 0), bigEndian(elements.length, 4)];
  return { id: 9, payload: Buffer.concat(head.concat(elements.map(({ payload }) => payload))) };
}

export function compound(entries: Record<string, Tag>): Tag {
  const parts = Object.entries(entries).flatMap(([name, tag]) => entry(name, tag));
  return { id: 10, payload: Buffer.concat([...parts, Buffer.of(0)]) };
}

export const document = (entries: Record<string, Tag>): Buffer =>
  Buffer.concat(entry("", compound(entries)));

/** A cube of 16 blocks a side, all of one kind. */
export const section = (y: number, block: string): Tag =>
  compound({
    Y: byte(y),
    block_states: compound({ palette: list([compound({ Name: string(block) })]) }),
    biomes: compound({ palette: list([string("minecraft:plains")]) }),
  });

/** A finished chunk of 1.21.1 for a slot of region 0, 0, filled with one block from y = 0 to 15. */
export const chunk = (slot: number, block: string, more: Record<string, Tag> = {}): Buffer =>
  document({
    DataVersion: int(3955),
    Status: string("minecraft:full"),
    xPos: int(slot % 32),
    yPos: int(-4),
    zPos: int(slot >> 5),
    sections: list([section(0, block)]),
    ...more,
  });

const sector = 4096;

/** Each chunk gets the next slot, and one sector. */
export function region(chunks: Buffer[]): Buffer {
  const file = Buffer.alloc((2 + chunks.length) * sector);
  for (const [slot, plain] of chunks.entries()) {
    const stored = deflateSync(plain);
    file.writeUInt32BE(((2 + slot) << 8) | 1, slot * 4);
    file.writeUInt32BE(1_700_000_000, sector + slot * 4);
    Buffer.concat([bigEndian(stored.length + 1, 4), Buffer.of(2), stored]).copy(
      file,
      (2 + slot) * sector,
    );
  }
  return file;
}

/** The inflated chunks of a zlib region, in the order of their slots. */
export function chunksOf(file: Buffer): Buffer[] {
  const starts = Array.from({ length: 1024 }, (_, slot) => file.readUIntBE(slot * 4, 3) * sector);
  return starts
    .filter((start) => start > 0)
    .map((start) => inflateSync(file.subarray(start + 5, start + 4 + file.readUInt32BE(start))));
}

/** A copy in which the one occurrence of some bytes is replaced. */
export function withReplaced(whole: Buffer, old: Buffer, fresh: Buffer): Buffer {
  const at = whole.indexOf(old);
  if (at < 0 || at !== whole.lastIndexOf(old)) throw new Error("the bytes do not occur just once");
  return Buffer.concat([whole.subarray(0, at), fresh, whole.subarray(at + old.length)]);
}

/** Three chunks, of which the middle one ends too early. */
export const damagedRegion = (): Buffer =>
  region([
    chunk(0, "minecraft:grass_block"),
    chunk(1, "minecraft:stone").subarray(0, 120),
    chunk(2, "minecraft:sand"),
  ]);
