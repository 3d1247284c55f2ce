// Starts the selection of an area, and offers what can be done with one.
import { request } from "../engine";
import { draft, runQuery } from "../tables/table_state";
import { Button } from "../ui/button";
import { download } from "../ui/download";
import { plural } from "../ui/text";
import { chunkBlocks } from "./camera";
import type { MapState } from "./map_state";

export function AreaControls({ map }: { map: MapState }) {
  const box = map.area.value;
  if (!box) {
    const toggle = () => {
      map.isSelecting.value = !map.isSelecting.value;
    };
    return (
      <Button
        icon="area"
        label={map.isSelecting.value ? "Drag over the map" : "Select an area"}
        shortcut="Shift+Drag"
        look={map.isSelecting.value ? "primary" : "plain"}
        onClick={toggle}
      />
    );
  }

  const chunks = ((box.x2 - box.x1 + 1) * (box.z2 - box.z1 + 1)) / chunkBlocks ** 2;
  const exportSelection = async () => download(await request("selection", { boxes: [box] }));
  const clear = () => {
    map.area.value = null;
  };
  return (
    <div class="area-controls">
      <p>
        <strong>{plural(chunks, "chunk")}</strong>
        <span class="hint">
          {box.x1}, {box.z1} to {box.x2}, {box.z2}
        </span>
      </p>
      <Button look="icon" icon="close" label="Clear the area" onClick={clear} />
      <Button
        icon="download"
        label="Export selection"
        onClick={() => map.failure.attempt(exportSelection)}
      />
      <Button
        icon="table"
        label="List what is here"
        onClick={() => runQuery({ ...draft.value, box, dimension: map.dimension.id })}
      />
    </div>
  );
}
