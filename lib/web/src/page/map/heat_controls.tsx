// Chooses the heat layer, has it computed, and shows its legend.
import { useEffect, useState } from "preact/hooks";
import type { Heat, HeatQuery, Problem } from "../../protocol";
import { requestAsTask, withProblem } from "../engine";
import { revision, view } from "../session";
import { sampleConditions } from "../tables/examples";
import { Button } from "../ui/button";
import { CommandLine } from "../ui/command_line";
import { ChoiceField, submitting, TextField } from "../ui/fields";
import { Problems } from "../ui/problems";
import { HeatLayer } from "./heat_layer";
import type { MapState } from "./map_state";

const layers = {
  none: { label: "None" },
  time: { label: "Time spent by players", query: { value: "inhabited_time" }, isLog: true },
  saved: { label: "Last saved", query: { value: "saved_at" } },
  size: { label: "Stored bytes", query: { value: "stored_bytes" } },
  entities: { label: "Entities", query: { table: "entities" } },
  blockEntities: { label: "Block entities", query: { table: "block-entities" } },
  items: { label: "Items", query: { table: "items", sum: "count" }, isLog: true },
  blocks: { label: "Blocks", query: { table: "blocks", where: "id ~ diamond_ore" } },
  path: { label: "A number in each chunk", query: { value: "DataVersion" } },
} satisfies Record<string, Layer>;

interface Layer {
  label: string;
  query?: HeatQuery;
  isLog?: boolean;
}
type LayerName = keyof typeof layers;

export function HeatControls({ map }: { map: MapState }) {
  const [name, setName] = useState<LayerName>("none");
  const [typed, setTyped] = useState<HeatQuery>();
  const [query, setQuery] = useState<HeatQuery>();
  const [remarks, setRemarks] = useState<Problem[]>([]);
  const [logScale, setLogScale] = useState(false);
  // An edit may change any value, but that counts only once the map is looked at again.
  const [seenRevision, setSeenRevision] = useState(revision.value);
  if (view.value === "map" && seenRevision !== revision.value) setSeenRevision(revision.value);

  useEffect(() => {
    map.heat.value = null;
    setRemarks([]);
    if (!query) return;
    const controller = new AbortController();
    const args = { ...query, dimension: map.dimension.id, logScale };
    void map.failure.attempt(async () => {
      const heat = await requestAsTask("Measuring chunks", "heat", args, {
        signal: controller.signal,
        onProblem: (remark) => setRemarks((known) => withProblem(known, remark)),
      });
      map.heat.value = new HeatLayer(heat);
    });
    return () => controller.abort();
  }, [map, query, logScale, seenRevision]);

  function choose(chosen: LayerName) {
    const layer: Layer = layers[chosen];
    setName(chosen);
    setTyped(layer.query);
    setQuery(layer.query);
    setLogScale(layer.isLog ?? false);
    map.failure.clear();
  }

  const isTyped = typed && ("table" in typed || name === "path");
  return (
    <form class="heat-controls" onSubmit={submitting(() => setQuery(typed && { ...typed }))}>
      <ChoiceField
        label="Heat layer"
        value={name}
        choices={Object.entries(layers).map(([key, { label }]) => [key as LayerName, label])}
        onChoice={choose}
      />
      {isTyped && (
        <div class="field-row">
          {"table" in typed ? (
            <TextField
              label="Condition"
              placeholder={sampleConditions[typed.table]}
              value={typed.where ?? ""}
              onText={(where) => setTyped({ ...typed, where })}
            />
          ) : (
            <TextField
              label="Path"
              required
              value={typed.value}
              onText={(value) => setTyped({ value })}
            />
          )}
          <Button look="icon" type="submit" icon="play" label="Draw" />
        </div>
      )}
      {map.heat.value && <Legend heat={map.heat.value.heat} />}
      {query && (
        <label class="checkbox">
          <input type="checkbox" checked={logScale} onChange={() => setLogScale(!logScale)} />
          Logarithmic scale
        </label>
      )}
      {map.heat.value && <CommandLine text={map.heat.value.heat.commandLine} />}
      <Problems problems={remarks} />
    </form>
  );
}

function Legend({ heat: { chunks, scale, labels } }: { heat: Heat }) {
  if (chunks.every(({ value }) => value === 0)) return <p class="hint">It is 0 in every chunk.</p>;
  return (
    <figure class="legend" aria-label="Legend">
      <div class="scale" style={{ background: `linear-gradient(to top, ${scale.join()})` }} />
      <div class="labels">
        {labels.map(({ place, text }) => (
          <span key={place} style={{ bottom: `${place * 100}%` }}>
            {text}
          </span>
        ))}
      </div>
    </figure>
  );
}
