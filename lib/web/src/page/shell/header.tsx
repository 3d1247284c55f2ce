// The top bar: what is open, the tabs of the views, and the actions on the whole input.
import { openChoices } from "../open/open_choices";
import { dialog, info, opened, view } from "../session";
import { runQuery } from "../tables/table_state";
import { hasUnsaved } from "../tree/tree_state";
import { Button } from "../ui/button";
import { Icon } from "../ui/icon";
import { showMenuBelow } from "../ui/menu";
import { Tabs } from "../ui/tabs";
import { oneLine } from "../ui/text";
import { isDark, toggleTheme } from "./theme";

export function Header() {
  return (
    <header class="header">
      <div class="identity">
        <img src="icon.svg" alt="" width="24" height="24" />
        {opened.value ? <InputName name={opened.value.name} /> : <strong>nbtflow</strong>}
      </div>
      {opened.value && (
        <Tabs
          label="Views"
          selected={view.value}
          onSelect={(name) => {
            view.value = name;
          }}
          tabs={[
            { name: "tree", label: "Tree", icon: "tree" },
            { name: "map", label: "Map", icon: "map" },
            { name: "tables", label: "Tables", icon: "table" },
          ]}
        />
      )}
      <div class="header-actions">
        {opened.value && <InputActions />}
        <Button
          look="icon"
          icon={isDark.value ? "sun" : "moon"}
          label={isDark.value ? "Use the light theme" : "Use the dark theme"}
          onClick={toggleTheme}
        />
        <Button
          look="icon"
          icon="help"
          label="Help"
          shortcut="?"
          onClick={() => {
            dialog.value = "help";
          }}
        />
      </div>
    </header>
  );
}

function InputName({ name }: { name: string }) {
  const edition = info.value?.edition && { java: "Java", bedrock: "Bedrock" }[info.value.edition];
  const game = [edition, info.value?.version].filter(Boolean).join(" ");
  return (
    <>
      <h1 title={name}>{oneLine(name)}</h1>
      {game && <span class="chip">{oneLine(game)}</span>}
    </>
  );
}

function InputActions() {
  const items = openChoices.map((choice) => ({ ...choice, icon: <Icon name={choice.icon} /> }));
  return (
    <>
      <Button icon="check" label="Check" onClick={() => runQuery({ table: "check" })} />
      <Button
        icon="folder"
        label="Open"
        aria-haspopup="menu"
        onClick={(event) => showMenuBelow(event.currentTarget, "Open", items)}
      />
      <Button
        look={hasUnsaved.value ? "primary" : "plain"}
        icon="download"
        label="Save"
        shortcut="Ctrl+S"
        onClick={() => {
          dialog.value = "save";
        }}
      />
    </>
  );
}
