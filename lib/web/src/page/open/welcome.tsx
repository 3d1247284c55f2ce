// The first screen, until something is open.
import { notices } from "../session";
import { Button } from "../ui/button";
import { useDocumentEvent } from "../ui/hooks";
import { Icon, type IconName } from "../ui/icon";
import { isDialogOpen } from "../ui/keys";
import { Problems } from "../ui/problems";
import { ownDataChoices, sampleChoice } from "./open_choices";
import { openInput } from "./open_input";
import { filesSource } from "./sources";

const features: [IconName, string, string][] = [
  ["tree", "Edit any tag", "As a tree or as SNBT, with undo. Bytes that you leave alone are kept."],
  ["map", "See the world", "Terrain from above, with heat maps of where players spend their time."],
  [
    "table",
    "Find anything",
    "Every item, entity, block or sign that meets a condition, and damage.",
  ],
];

export function Welcome() {
  useDocumentEvent("paste", ({ clipboardData }) => {
    if (!clipboardData || isDialogOpen()) return;
    const text = clipboardData.getData("text/plain");
    if (clipboardData.files.length > 0) void openInput(filesSource(clipboardData.files));
    else if (text.trim()) void openInput({ kind: "text", text });
  });

  return (
    <main class="welcome">
      <h1>Open any NBT file or Minecraft world</h1>
      <p class="lead">Java or Bedrock. It is read here in your browser, and never uploaded.</p>
      <div class="drop-area">
        <img src="icon.svg" alt="" width="56" height="56" />
        <h2>Drop a file, folder or archive here</h2>
        <p class="hint">level.dat, players, regions, schematics, .zip and .mcworld</p>
        <div class="buttons">
          {ownDataChoices.map(({ run, ...choice }) => (
            <Button key={choice.label} {...choice} onClick={run} />
          ))}
        </div>
      </div>
      <Problems problems={notices.value} />
      <Button
        look="primary"
        icon={sampleChoice.icon}
        label={sampleChoice.label}
        onClick={sampleChoice.run}
      />
      <ul class="features">
        {features.map(([icon, title, text]) => (
          <li key={title}>
            <h2>
              <Icon name={icon} />
              {title}
            </h2>
            <p>{text}</p>
          </li>
        ))}
      </ul>
      <details class="where">
        <summary>Where are my worlds?</summary>
        <dl>
          <dt>Java on Windows</dt>
          <dd>%APPDATA%\.minecraft\saves</dd>
          <dt>Java on a Mac</dt>
          <dd>~/Library/Application Support/minecraft/saves</dd>
          <dt>Java on Linux</dt>
          <dd>~/.minecraft/saves</dd>
          <dt>Bedrock</dt>
          <dd>Export World, in the world's settings, makes a .mcworld</dd>
        </dl>
        <p class="hint">
          A browser may refuse to pick from these folders. Drop the world here, or pick a copy of
          it.
        </p>
      </details>
    </main>
  );
}
