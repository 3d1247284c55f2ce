// What the map of one dimension shows, and what the user is doing on it.
import { signal } from "@preact/signals";
import type { Box, Dimension } from "../../protocol";
import { ProblemSlot } from "../engine";
import { reveal } from "../tree/tree_state";
import { type Block, type Camera, chunkOf } from "./camera";
import type { HeatLayer } from "./heat_layer";

export class MapState {
  readonly camera = signal<Camera>({ x: 0, z: 0, zoom: 1 });
  /** Until the user moves the map, it may move to fit what has been drawn. */
  isUntouched = true;
  /** The block under the pointer, or the one in the middle while the keyboard is used. */
  readonly pointed = signal<Block | null>(null);
  readonly area = signal<Box | null>(null);
  /** Dragging selects an area, and does not pan. */
  readonly isSelecting = signal(false);
  readonly heat = signal<HeatLayer | null>(null);
  readonly missingTiles = signal(0);
  readonly damagedChunks = signal(0);
  readonly failure = new ProblemSlot();

  constructor(
    readonly dimension: Dimension,
    readonly home: Block,
    /** A schematic has none to open, select or measure. */
    readonly hasChunks: boolean,
  ) {}

  moveTo(camera: Camera): void {
    this.isUntouched = false;
    this.camera.value = camera;
  }

  openChunkAt(block: Block): void {
    if (!this.hasChunks) return;
    const dimension = this.dimension.id;
    void this.failure.attempt(() => reveal({ do: "goToChunk", dimension, ...chunkOf(block) }));
  }
}
