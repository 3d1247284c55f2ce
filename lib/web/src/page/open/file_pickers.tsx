// The hidden fields through which the browser lets the user pick files or a folder.
import { openInput } from "./open_input";
import { filesSource } from "./sources";

export const pickFiles = (): void => document.getElementById("pick-files")?.click();
export const pickFolder = (): void => document.getElementById("pick-folder")?.click();

function onChange({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
  if (input.files?.length) void openInput(filesSource(input.files));
  // Otherwise picking the same file again would be no change.
  input.value = "";
}

export function FilePickers() {
  return (
    <div hidden>
      <input id="pick-files" type="file" multiple onChange={onChange} />
      <input id="pick-folder" type="file" {...{ webkitdirectory: true }} onChange={onChange} />
    </div>
  );
}
