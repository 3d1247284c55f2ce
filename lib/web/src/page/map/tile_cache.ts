// Gets the tiles that are on screen, from the middle outwards, and keeps them within a memory limit.
import type { Box, ChunkPosition, Dimension, Problem, Tile, TilePosition } from "../../protocol";
import { problemOf, request } from "../engine";
import type { Size } from "../ui/hooks";
import { type Camera, tileBlocks } from "./camera";

export interface CachedTile {
  /** Null for a tile that could not be drawn. */
  image: ImageBitmap | null;
  scale: number;
  damaged: ChunkPosition[];
  /** The blocks that are drawn, or null if there are none. */
  filled: Box | null;
}

const mostPixels = 64 * 1024 * 1024;
const pixelsOf = (tile?: CachedTile) => (tile?.image?.width ?? 0) ** 2;

export class TileCache {
  /** The least recently seen come first. */
  private readonly cached = new Map<TilePosition, CachedTile>();
  private pixels = 0;
  private wanted: TilePosition[] = [];
  private scale = 1;
  private isLoading = false;
  private readonly closing = new AbortController();

  constructor(
    private readonly dimension: Dimension,
    private readonly onChange: () => void,
    private readonly onProblem: (problem: Problem) => void,
  ) {}

  get(position: TilePosition): CachedTile | undefined {
    return this.cached.get(position);
  }

  get missing(): number {
    return this.wanted.length;
  }

  /** Returns the tiles on screen, and starts to load those that are missing or too coarse. */
  lookAt(camera: Camera, { width, height }: Size): TilePosition[] {
    const across = ({ x }: TilePosition) => Math.abs((x + 0.5) * tileBlocks - camera.x);
    const down = ({ z }: TilePosition) => Math.abs((z + 0.5) * tileBlocks - camera.z);
    const reach = (pixels: number) => (pixels / camera.zoom + tileBlocks) / 2;
    const visible = this.dimension.tiles.filter(
      (tile) => across(tile) < reach(width) && down(tile) < reach(height),
    );
    for (const position of visible) {
      const tile = this.cached.get(position);
      if (tile && this.cached.delete(position)) this.cached.set(position, tile);
    }
    this.scale = 2 ** Math.max(Math.floor(Math.log2(1 / camera.zoom)), 0);
    this.wanted = visible
      .filter((position) => (this.cached.get(position)?.scale ?? Infinity) > this.scale)
      .sort((a, b) => Math.hypot(across(a), down(a)) - Math.hypot(across(b), down(b)));
    if (!this.isLoading) void this.load();
    return visible;
  }

  /** Lets the tile under way finish, and asks for no more until the next look. */
  pause(): void {
    this.wanted = [];
  }

  close(): void {
    this.pause();
    this.closing.abort();
    for (const { image } of this.cached.values()) image?.close();
    this.cached.clear();
  }

  private async load(): Promise<void> {
    this.isLoading = true;
    for (let position = this.wanted[0]; position; position = this.wanted[0]) {
      const tile = await this.fetch(position, this.scale);
      if (this.closing.signal.aborted) return tile.image?.close();
      this.keep(position, tile);
      if (tile.scale <= this.scale) this.wanted = this.wanted.filter((other) => other !== position);
      this.onChange();
    }
    this.isLoading = false;
  }

  private async fetch(position: TilePosition, scale: number): Promise<CachedTile> {
    try {
      const args = { ...position, dimension: this.dimension.id, scale };
      const tile = await request("tile", args, { signal: this.closing.signal });
      const image = await createImageBitmap(new ImageData(tile.pixels, tile.size));
      return { image, scale, damaged: tile.damaged, filled: filledBox(position, tile) };
    } catch (error) {
      const problem = problemOf(error);
      if (problem) this.onProblem(problem);
      return { image: null, scale: 1, damaged: [], filled: null };
    }
  }

  private keep(position: TilePosition, tile: CachedTile): void {
    this.drop(position);
    this.cached.set(position, tile);
    this.pixels += pixelsOf(tile);
    for (const oldest of this.cached.keys()) {
      if (this.pixels <= mostPixels) break;
      this.drop(oldest);
    }
  }

  private drop(position: TilePosition): void {
    const tile = this.cached.get(position);
    this.pixels -= pixelsOf(tile);
    tile?.image?.close();
    this.cached.delete(position);
  }
}

function filledBox(position: TilePosition, { pixels, size }: Tile): Box | null {
  let [left, top, right, bottom] = [size, size, -1, -1];
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      if (pixels[(row * size + column) * 4 + 3] === 0) continue;
      left = Math.min(left, column);
      right = Math.max(right, column);
      top = Math.min(top, row);
      bottom = row;
    }
  }
  if (right < 0) return null;
  const block = (tile: number, pixel: number) => (tile + pixel / size) * tileBlocks;
  return {
    x1: block(position.x, left),
    z1: block(position.z, top),
    x2: block(position.x, right + 1) - 1,
    z2: block(position.z, bottom + 1) - 1,
  };
}
