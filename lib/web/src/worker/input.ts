// Turns what the user gave into named files, and opens those in a worker.
import {
  EngineError, type Listeners,
  type Opened,
  type SavedFile,
  type Source,
  type SourceFile,
} from "../protocol";
import type { Connection } from "./connection";
import { errorProblem, type Folder } from "./messages";

export interface Input {
  name: string;
  folders: Folder[];
}

async function filesOf(source: Source, worker: Connection, listeners: Listeners): Promise<SourceFile[]> {
  if (source.kind === "files") return source.files;
  if (source.kind === "text") {
    const { name } = await worker.call<{ name: string }>("nameText", source, listeners);
    return [{ path: name, file: new Blob([source.text]) }];
  }
  const { files } = await worker.call<{ files: SavedFile[] }>("sample");
  return files.map(({ path, bytes }) => ({ path, file: new Blob([bytes]) }));
}

export async function inputOf(source: Source, worker: Connection, listeners: Listeners): Promise<Input> {
  const files = await filesOf(source, worker, listeners);
  const first = files[0]?.path.split("/")[0];
  if (first === undefined) throw new EngineError("problem", errorProblem("the folder is empty"));
  // Several things that were dropped together become one folder.
  const isOne = files.every(({ path }) => path === first || path.startsWith(`${first}/`));
  const folders = new Map<string, Folder>();
  for (const { path, file } of files) {
    const whole = isOne ? path : `files/${path}`;
    const slash = whole.lastIndexOf("/");
    const parent = whole.slice(0, Math.max(slash, 0));
    const folder = folders.get(parent) ?? { path: parent, names: [], files: [] };
    folders.set(parent, folder);
    folder.names.push(whole.slice(slash + 1));
    folder.files.push(file);
  }
  // To the engine, "-" is standard input.
  const name = isOne ? first : "files";
  return { name: name === "-" ? "./-" : name, folders: [...folders.values()] };
}

export function openIn(worker: Connection, input: Input, withTree: boolean): Promise<Opened> {
  worker.post({ kind: "files", folders: input.folders });
  return worker.call("open", { name: input.name, withTree });
}
