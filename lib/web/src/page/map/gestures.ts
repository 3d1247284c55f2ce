// What the mouse, fingers and keys do on the map.
import {
  type Block,
  blockAt,
  chunkBlocks,
  chunksBetween,
  type Offset,
  panned,
  zoomed,
} from "./camera";
import type { MapState } from "./map_state";

/** A press that moves no further than this many pixels is a click. */
const clickSlack = 5;

const directions: Record<string, Offset> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const distance = (a: Offset, b: Offset) => Math.hypot(a.x - b.x, a.y - b.y);

function offsetOf(event: MouseEvent): Offset {
  const { left, top, width, height } = (event.currentTarget as Element).getBoundingClientRect();
  return { x: event.clientX - left - width / 2, y: event.clientY - top - height / 2 };
}

export function gesturesOn(map: MapState) {
  const pressed = new Map<number, Offset>();
  let clickStart: Offset | null = null;
  /** Where the area that is being selected began. */
  let anchor: Block | null = null;

  function onPointerDown(event: PointerEvent) {
    if (event.button !== 0) return;
    const at = offsetOf(event);
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, at);
    const selects =
      map.hasChunks && pressed.size === 1 && (event.shiftKey || map.isSelecting.value);
    clickStart = pressed.size === 1 && !selects ? at : null;
    anchor = selects ? blockAt(map.camera.value, at) : null;
    if (anchor) map.area.value = chunksBetween(anchor, anchor);
  }

  function onPointerMove(event: PointerEvent) {
    const at = offsetOf(event);
    const before = pressed.get(event.pointerId);
    const camera = map.camera.value;
    if (!before) map.pointed.value = blockAt(camera, at);
    if (!before || (clickStart && distance(at, clickStart) <= clickSlack)) return;
    clickStart = null;
    pressed.set(event.pointerId, at);
    const other = [...pressed.values()].find((offset) => offset !== at);
    if (anchor) {
      map.pointed.value = blockAt(camera, at);
      map.area.value = chunksBetween(anchor, map.pointed.value);
    } else if (other) {
      map.moveTo(zoomed(camera, distance(at, other) / (distance(before, other) || 1), other));
    } else {
      map.moveTo(panned(camera, { x: before.x - at.x, y: before.y - at.y }));
    }
  }

  function onPointerUp(event: PointerEvent) {
    if (!pressed.delete(event.pointerId)) return;
    if (clickStart && event.type === "pointerup") {
      map.openChunkAt(blockAt(map.camera.value, clickStart));
    }
    if (anchor) map.isSelecting.value = false;
    clickStart = null;
    anchor = null;
  }

  function onWheel(event: WheelEvent) {
    event.preventDefault();
    // A pinch on a touchpad comes as small steps with Ctrl, and some wheels count in lines.
    const weight = (event.ctrlKey ? 4 : 1) * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : 30);
    const steps = Math.min(Math.max((event.deltaY * weight) / 300, -1), 1);
    map.moveTo(zoomed(map.camera.value, 2 ** -steps, offsetOf(event)));
  }

  function step({ x, y }: Offset, selects: boolean) {
    const camera = map.camera.value;
    const pixels = selects ? Math.max(chunkBlocks * camera.zoom, 8) : 64;
    anchor = selects ? (anchor ?? camera) : null;
    map.moveTo(panned(camera, { x: x * pixels, y: y * pixels }));
    if (anchor) map.area.value = chunksBetween(anchor, map.camera.value);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const direction = directions[event.key];
    const factor = { "+": 2, "=": 2, "-": 0.5 }[event.key];
    if (direction) step(direction, map.hasChunks && event.shiftKey);
    else if (factor) map.moveTo(zoomed(map.camera.value, factor));
    else if (event.key === "Enter") map.openChunkAt(map.camera.value);
    else if (event.key === "Escape" && map.area.value) map.area.value = anchor = null;
    else return;
    event.preventDefault();
    map.pointed.value = map.camera.value;
  }

  function onPointerLeave() {
    map.pointed.value = null;
  }

  const onPointerCancel = onPointerUp;
  return {
    onPointerDown,
    onPointerMove,
    onPointerUp,
    onPointerCancel,
    onPointerLeave,
    onWheel,
    onKeyDown,
  };
}
