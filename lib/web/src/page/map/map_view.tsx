// The Map tab: the picture, with its controls and the place under the pointer on top of it.
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Dimension } from "../../protocol";
import { opened, view } from "../session";
import { Button } from "../ui/button";
import { EmptyState } from "../ui/empty_state";
import { ChoiceField } from "../ui/fields";
import { Problems } from "../ui/problems";
import { plural } from "../ui/text";
import { AreaControls } from "./area_controls";
import { type Block, chunkOf } from "./camera";
import { dimensionChoices, dimensions, loadDimensions, resetDimensions } from "./dimensions";
import { HeatControls } from "./heat_controls";
import { MapCanvas } from "./map_canvas";
import { MapState } from "./map_state";

export function MapView() {
  const [chosen, choose] = useState<string>();
  const isShown = view.value === "map";
  useEffect(() => {
    if (isShown) loadDimensions();
  }, [isShown]);

  const { value, problem } = dimensions.value ?? {};
  if (problem !== undefined) {
    const retry = () => {
      resetDimensions();
      loadDimensions();
    };
    return (
      <EmptyState icon="map" title="There is no map">
        <Problems problems={[problem]} />
        <Button label="Try again" onClick={retry} />
      </EmptyState>
    );
  }
  if (!value) return <EmptyState icon="map" title="Listing the regions…" />;
  const [main] = value.dimensions;
  const dimension = value.dimensions.find(({ id }) => id === chosen) ?? main;
  if (!dimension) {
    return (
      <EmptyState icon="map" title="There is no terrain here">
        <p>Open a world, a region or a schematic to see it from above.</p>
      </EmptyState>
    );
  }
  const spawn = dimension === main ? value.spawn : null;
  return <DimensionMap dimension={dimension} spawn={spawn} onDimension={choose} />;
}

interface Props {
  dimension: Dimension;
  spawn: Block | null;
  onDimension: (id: string) => void;
}

function DimensionMap({ dimension, spawn, onDimension }: Props) {
  const map = useMemo(
    () => new MapState(dimension, spawn ?? { x: 0, z: 0 }, opened.value?.kind !== "file"),
    [dimension, spawn],
  );
  const choices = dimensionChoices();
  return (
    <div class="map-view">
      {map.hasChunks && (
        <div class="map-controls">
          {choices.length > 1 && (
            <ChoiceField
              label="Dimension"
              value={dimension.id}
              choices={choices}
              onChoice={onDimension}
            />
          )}
          <AreaControls map={map} />
          <HeatControls map={map} />
        </div>
      )}
      <div class="map-column">
        <div class="map-stage">
          <MapCanvas map={map} />
          <Problems problems={[map.failure.problem]} onDismiss={map.failure.clear} />
        </div>
        <Readout map={map} />
      </div>
    </div>
  );
}

function Readout({ map }: { map: MapState }) {
  const block = map.pointed.value ?? map.camera.value;
  const chunk = chunkOf(block);
  const heat = map.heat.value?.labelAt(chunk);
  const [missing, damaged] = [map.missingTiles.value, map.damagedChunks.value];
  return (
    <div class="place-bar readout" aria-busy={missing > 0}>
      <output
        aria-label="Position"
        aria-live={map.pointed.value === map.camera.value ? "polite" : "off"}
      >
        x {Math.floor(block.x)}, z {Math.floor(block.z)}
        {map.hasChunks && ` · chunk ${chunk.x}, ${chunk.z}`}
        {heat && <strong> · {heat}</strong>}
      </output>
      {damaged > 0 && <span class="damage">{plural(damaged, "damaged chunk")}</span>}
      {missing > 0 && <span>Drawing {plural(missing, "region")}…</span>}
    </div>
  );
}
