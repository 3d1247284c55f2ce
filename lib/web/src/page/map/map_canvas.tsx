// The map's picture, which is drawn again whenever its state changes or a tile arrives.
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Box } from "../../protocol";
import { revision, view } from "../session";
import { Button } from "../ui/button";
import { type Size, useSize } from "../ui/hooks";
import { firstCamera, fitted, zoomed } from "./camera";
import { gesturesOn } from "./gestures";
import type { MapState } from "./map_state";
import { paint } from "./paint";
import { TileCache } from "./tile_cache";

/** A region may hold only a few chunks, so a small world is fitted again once it is all drawn. */
function fitDrawn(map: MapState, tiles: TileCache, size: Size): void {
  const all = map.dimension.tiles.map((position) => tiles.get(position));
  const boxes = all.flatMap((tile) => tile?.filled ?? []);
  if (all.includes(undefined) || boxes.length === 0) return;
  const drawn = boxes.reduce(
    (a, b): Box => ({
      x1: Math.min(a.x1, b.x1),
      z1: Math.min(a.z1, b.z1),
      x2: Math.max(a.x2, b.x2),
      z2: Math.max(a.z2, b.z2),
    }),
  );
  map.moveTo(fitted(drawn, size));
}

export function MapCanvas({ map }: { map: MapState }) {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(frame);
  const gestures = useMemo(() => gesturesOn(map), [map]);
  const [, setArrivals] = useState(0);

  // An edit may change any tile.
  const tiles = useMemo(() => {
    return new TileCache(map.dimension, () => setArrivals((count) => count + 1), map.failure.show);
  }, [map, revision.value]);
  useEffect(() => () => tiles.close(), [tiles]);

  useLayoutEffect(() => {
    if (map.isUntouched && size.width > 0)
      map.camera.value = firstCamera(map.dimension, map.home, size);
  }, [map, size]);

  const isShown = view.value === "map" && size.width > 0;
  const camera = map.camera.value;
  const scene = {
    camera,
    size,
    tiles,
    heat: map.heat.value,
    area: map.area.value,
    pointed: map.hasChunks ? map.pointed.value : null,
  };
  useLayoutEffect(() => {
    if (!isShown) return tiles.pause();
    const frameRequest = requestAnimationFrame(() => {
      const visible = tiles.lookAt(camera, size);
      if (canvas.current) paint(canvas.current, scene, visible);
      if (map.isUntouched && tiles.missing === 0) fitDrawn(map, tiles, size);
      map.missingTiles.value = tiles.missing;
      map.damagedChunks.value = visible.flatMap((tile) => tiles.get(tile)?.damaged ?? []).length;
    });
    return () => cancelAnimationFrame(frameRequest);
  });

  function goHome() {
    map.isUntouched = true;
    map.camera.value = firstCamera(map.dimension, map.home, size);
  }

  return (
    <div ref={frame} class="map-frame">
      <div
        class={map.isSelecting.value ? "map is-selecting" : "map"}
        role="application"
        aria-label="Map. Arrow keys pan, plus and minus zoom, and Enter opens the chunk in the middle"
        tabIndex={0}
        {...gestures}
      >
        <canvas ref={canvas} />
      </div>
      <div class="card zoom-buttons">
        <Button
          look="icon"
          icon="add"
          label="Zoom in"
          shortcut="+"
          onClick={() => map.moveTo(zoomed(camera, 2))}
        />
        <Button
          look="icon"
          icon="minus"
          label="Zoom out"
          shortcut="-"
          onClick={() => map.moveTo(zoomed(camera, 0.5))}
        />
        <Button look="icon" icon="home" label="Back to the start" onClick={goHome} />
      </div>
    </div>
  );
}
