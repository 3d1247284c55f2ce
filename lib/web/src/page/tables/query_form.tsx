// The form in which a table and its options are chosen.
import { useState } from "preact/hooks";
import type { TableQuery } from "../../protocol";
import { request } from "../engine";
import { dimensionLabel } from "../map/dimensions";
import { Button } from "../ui/button";
import { ChoiceField, submitting, TextField } from "../ui/fields";
import { useAnswer } from "../ui/hooks";
import { otherTables, sampleConditions } from "./examples";
import { draft, result, runQuery, stopQuery } from "./table_state";

type TextOption = "text" | "each" | "where" | "by" | "sum" | "sort" | "columns";

function Option(props: { name: TextOption; label: string; placeholder?: string }) {
  const { name, ...rest } = props;
  const onText = (text: string) => {
    draft.value = { ...draft.value, [name]: text };
  };
  return <TextField {...rest} value={draft.value[name] ?? ""} onText={onText} />;
}

/** Another table has other columns, so only the area stays. These two first need to be told more. */
function chooseTable(table: string): void {
  const { box, dimension } = draft.value;
  draft.value = { table, box, dimension };
  if (table !== "grep" && table !== "scan") void runQuery(draft.value);
}

export function QueryForm() {
  const names = useAnswer("tables", () => request("tables", {})).value?.names ?? [];
  const query = draft.value;
  const [wantsOptions, setWantsOptions] = useState(false);
  const usesOptions = !!(query.by || query.sum || query.sort || query.columns);
  const showsOptions = wantsOptions || usesOptions;

  return (
    <form class="query-form" onSubmit={submitting(() => runQuery(draft.value))}>
      <div class="field-row">
        <ChoiceField
          label="Table"
          value={query.table}
          choices={[...names.map((name) => [name, name] as const), ...otherTables]}
          onChoice={chooseTable}
        />
        {query.table === "grep" && <Option name="text" label="Text" placeholder="diamond" />}
        {query.table === "scan" && <Option name="each" label="Path" placeholder="..LootTable" />}
        <Option name="where" label="Condition" placeholder={sampleConditions[query.table]} />
        <div class="buttons">
          <Button
            icon="options"
            label="Options"
            aria-expanded={showsOptions}
            disabled={usesOptions}
            onClick={() => setWantsOptions(!wantsOptions)}
          />
          {result.value?.state === "running" && (
            <Button icon="stop" label="Stop" onClick={stopQuery} />
          )}
          <Button look="primary" type="submit" icon="play" label="Run" />
        </div>
      </div>
      {showsOptions && (
        <div class="field-row" onFocusIn={() => setWantsOptions(true)}>
          <Option name="by" label="Group by" placeholder="id" />
          <Option name="sum" label="Add up" placeholder="count" />
          <Option name="sort" label="Sort by" placeholder="-count,id" />
          <Option name="columns" label="Columns" placeholder="id,x,y,z" />
        </div>
      )}
      <AreaFilter {...query} />
    </form>
  );
}

function AreaFilter({ box, dimension, ...rest }: TableQuery) {
  if (!box) return null;
  return (
    <p class="chip area-filter">
      Only {dimensionLabel(dimension ?? "")} from {box.x1}, {box.z1} to {box.x2}, {box.z2}
      <Button look="icon" icon="close" label="Read everywhere" onClick={() => runQuery(rest)} />
    </p>
  );
}
