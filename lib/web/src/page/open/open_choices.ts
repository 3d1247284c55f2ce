// The ways to open something, for the welcome screen and the Open menu.
import { dialog } from "../session";
import type { IconName } from "../ui/icon";
import { pickFiles, pickFolder } from "./file_pickers";
import { openInput } from "./open_input";

interface OpenChoice {
  label: string;
  icon: IconName;
  shortcut?: string;
  run: () => unknown;
}

export const sampleChoice: OpenChoice = {
  label: "Try the sample world",
  icon: "map",
  run: () => openInput({ kind: "sample" }),
};

export const ownDataChoices: OpenChoice[] = [
  { label: "Choose files", icon: "file", shortcut: "Ctrl+O", run: pickFiles },
  { label: "Choose a folder", icon: "folder", run: pickFolder },
  {
    label: "Paste SNBT",
    icon: "paste",
    run: () => {
      dialog.value = "paste";
    },
  },
];

export const openChoices = [...ownDataChoices, sampleChoice];
