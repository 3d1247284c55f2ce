// Which part of the world is on screen, and how a point of the screen becomes a block.
import type { Box, ChunkPosition, Dimension } from "../../protocol";
import type { Size } from "../ui/hooks";

export const chunkBlocks = 16;
export const tileBlocks = 512;

export interface Block {
  x: number;
  z: number;
}

/** The block in the middle of the screen, and the pixels that one block takes. */
export interface Camera extends Block {
  zoom: number;
}

/** Pixels from the middle of the screen. */
export interface Offset {
  x: number;
  y: number;
}

const limitZoom = (zoom: number) => Math.min(Math.max(zoom, 1 / 128), 32);

export const blockAt = (camera: Camera, { x, y }: Offset): Block => ({
  x: camera.x + x / camera.zoom,
  z: camera.z + y / camera.zoom,
});

export const chunkOf = ({ x, z }: Block): ChunkPosition => ({
  x: Math.floor(x / chunkBlocks),
  z: Math.floor(z / chunkBlocks),
});

/** The whole chunks from the one of a block to the one of another. */
export function chunksBetween(from: Block, to: Block): Box {
  const [a, b] = [chunkOf(from), chunkOf(to)];
  return {
    x1: Math.min(a.x, b.x) * chunkBlocks,
    z1: Math.min(a.z, b.z) * chunkBlocks,
    x2: (Math.max(a.x, b.x) + 1) * chunkBlocks - 1,
    z2: (Math.max(a.z, b.z) + 1) * chunkBlocks - 1,
  };
}

export const panned = (camera: Camera, by: Offset): Camera => ({
  ...camera,
  ...blockAt(camera, by),
});

/** The block under `fixed` stays there. */
export function zoomed(camera: Camera, factor: number, fixed: Offset = { x: 0, y: 0 }): Camera {
  const zoom = limitZoom(camera.zoom * factor);
  return panned({ ...blockAt(camera, fixed), zoom }, { x: -fixed.x, y: -fixed.y });
}

export function fitted({ x1, z1, x2, z2 }: Box, { width, height }: Size): Camera {
  const zoom = limitZoom(0.85 * Math.min(width / (x2 - x1 + 1), height / (z2 - z1 + 1)));
  return { x: (x1 + x2 + 1) / 2, z: (z1 + z2 + 1) / 2, zoom };
}

/** All of a small world, and of a large one the tile that is nearest to `home`. */
export function firstCamera({ extent, tiles }: Dimension, home: Block, size: Size): Camera {
  const whole = fitted(extent, size);
  if (whole.zoom >= 0.25) return whole;
  const middles = tiles.map(({ x, z }) => ({
    x: (x + 0.5) * tileBlocks,
    z: (z + 0.5) * tileBlocks,
  }));
  const away = ({ x, z }: Block) => Math.max(Math.abs(x - home.x), Math.abs(z - home.z));
  const nearest = middles.reduce((best, next) => (away(next) < away(best) ? next : best));
  return { ...(away(nearest) <= tileBlocks / 2 ? home : nearest), zoom: 1 };
}
