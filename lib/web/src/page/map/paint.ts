// Draws one frame of the map.
import type { Box, TilePosition } from "../../protocol";
import type { Size } from "../ui/hooks";
import { type Block, type Camera, chunkBlocks, chunksBetween, tileBlocks } from "./camera";
import type { HeatLayer } from "./heat_layer";
import type { TileCache } from "./tile_cache";

export interface Scene {
  camera: Camera;
  size: Size;
  tiles: TileCache;
  heat: HeatLayer | null;
  area: Box | null;
  /** The block under the pointer. */
  pointed: Block | null;
}

type Pen = CanvasRenderingContext2D;
type Rectangle = [x: number, y: number, width: number, height: number];

const square = ({ x, z }: Block, side: number): Box => ({
  x1: x * side,
  z1: z * side,
  x2: (x + 1) * side - 1,
  z2: (z + 1) * side - 1,
});

export function paint(canvas: HTMLCanvasElement, scene: Scene, visible: TilePosition[]): void {
  const { camera, size, tiles, heat, area, pointed } = scene;
  canvas.width = Math.round(size.width * devicePixelRatio);
  canvas.height = Math.round(size.height * devicePixelRatio);
  const pen = canvas.getContext("2d");
  if (!pen) return;
  const zoom = camera.zoom * devicePixelRatio;
  // Edges lie on whole pixels, so that no seam shows between two tiles.
  const left = (x: number) => Math.round((x - camera.x) * zoom + canvas.width / 2);
  const top = (z: number) => Math.round((z - camera.z) * zoom + canvas.height / 2);
  const onScreen = ({ x1, z1, x2, z2 }: Box): Rectangle => [
    left(x1),
    top(z1),
    Math.max(left(x2 + 1) - left(x1), 1),
    Math.max(top(z2 + 1) - top(z1), 1),
  ];

  for (const position of visible) {
    const place = onScreen(square(position, tileBlocks));
    const tile = tiles.get(position);
    const heatImage = heat?.imageOf(position);
    pen.imageSmoothingEnabled = place[2] < (tile?.image?.width ?? 0);
    pen.fillStyle = tile ? "#e5484d66" : "#8888881f";
    if (tile?.image) pen.drawImage(tile.image, ...place);
    else pen.fillRect(...place);
    if (heatImage) {
      pen.imageSmoothingEnabled = false;
      pen.globalAlpha = 0.65;
      pen.drawImage(heatImage, ...place);
      pen.globalAlpha = 1;
    }
  }
  for (const chunk of visible.flatMap((position) => tiles.get(position)?.damaged ?? [])) {
    markDamage(pen, onScreen(square(chunk, chunkBlocks)));
  }
  if (area) {
    pen.fillStyle = "#ffffff38";
    pen.fillRect(...onScreen(area));
    outline(pen, onScreen(area), 2);
  }
  if (pointed) outline(pen, onScreen(chunksBetween(pointed, pointed)), 1);
}

/** A red square with a cross, large enough to be seen from any distance. */
function markDamage(pen: Pen, [left, top, width]: Rectangle): void {
  const side = Math.max(width, 9 * devicePixelRatio);
  const [x, y] = [left + width / 2, top + width / 2];
  const arm = side / 4;
  pen.fillStyle = "#dc2626";
  pen.fillRect(x - side / 2, y - side / 2, side, side);
  pen.strokeStyle = "#fff";
  pen.lineWidth = Math.max(side / 12, 1);
  pen.beginPath();
  for (const way of [-arm, arm]) {
    pen.moveTo(x - arm, y - way);
    pen.lineTo(x + arm, y + way);
  }
  pen.stroke();
}

/** White on black shows on snow as well as on the deep sea. */
function outline(pen: Pen, place: Rectangle, width: number): void {
  for (const [color, extra] of [["#000a", 2] as const, ["#fff", 0] as const]) {
    pen.strokeStyle = color;
    pen.lineWidth = (width + extra) * devicePixelRatio;
    pen.strokeRect(...place);
  }
}
