// A heat map's chunks, sorted into tiles so that only those on screen cost anything.
import type { ChunkPosition, Heat, TilePosition } from "../../protocol";
import { formatCount } from "../ui/text";
import { chunkBlocks, tileBlocks } from "./camera";

const side = tileBlocks / chunkBlocks;
const tileKeyOf = ({ x, z }: ChunkPosition) => `${Math.floor(x / side)},${Math.floor(z / side)}`;

export class HeatLayer {
  private readonly chunks = new Map<string, Heat["chunks"]>();
  private readonly images = new Map<string, OffscreenCanvas>();

  constructor(readonly heat: Heat) {
    for (const chunk of heat.chunks) {
      const key = tileKeyOf(chunk);
      if (!this.chunks.get(key)?.push(chunk)) this.chunks.set(key, [chunk]);
    }
  }

  /** It has a pixel for each chunk, which is clear where the value is 0. */
  imageOf(tile: TilePosition): OffscreenCanvas | undefined {
    const key = `${tile.x},${tile.z}`;
    const chunks = this.chunks.get(key);
    if (!chunks || this.images.has(key)) return this.images.get(key);
    const image = new OffscreenCanvas(side, side);
    const pen = image.getContext("2d");
    for (const { x, z, color, value } of chunks) {
      if (!pen || value === 0) continue;
      pen.fillStyle = color;
      pen.fillRect(x - tile.x * side, z - tile.z * side, 1, 1);
    }
    this.images.set(key, image);
    return image;
  }

  labelAt(chunk: ChunkPosition): string | undefined {
    const found = this.chunks
      .get(tileKeyOf(chunk))
      ?.find(({ x, z }) => x === chunk.x && z === chunk.z);
    if (!found) return undefined;
    if (this.heat.unit === "date") return new Date(found.value * 1000).toLocaleString();
    return this.heat.unit === "ticks" ? formatTicks(found.value) : formatCount(found.value);
  }
}

function formatTicks(ticks: number): string {
  const seconds = ticks / 20;
  if (seconds < 120) return `${Math.round(seconds)} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
