// Turns what the user gave into named files, and opens those in a worker.
import {
  EngineError,
  type Listeners,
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

async function filesOf(
  source: Source,
  worker: Connection,
  listeners: Listeners,
): Promise<SourceFile[]> {
  if (source.kind === "files") return source.files;
  if (source.kind === "text") {
    const { name } = await worker.call<{ name: string }>("nameText", source, listeners);
    return [{ path: name, file: new Blob([source.text]) }];
  }
  const { files } = await worker.call<{ files: SavedFile[] }>("sample");
  return files.map(({ path, bytes }) => ({ path, file: new Blob([bytes]) }));
}

export async function inputOf(
  source: Source,
  worker: Connection,
  listeners: Listeners,
): Promise<Input> {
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

// The browser looks at the disk for each file that is sent to a worker, and the page stands still
// meanwhile. So a large world's first screen is made with only a few of its files.
const fewFiles = 64;

/** Opens the input with every name, but only the files that a first screen is likely to need. */
export function openQuickly(worker: Connection, input: Input): Promise<Opened> {
  let room = fewFiles;
  const nearestFirst = input.folders.toSorted((a, b) => a.path.length - b.path.length);
  const folders = nearestFirst.map((folder) => {
    if (folder.files.length <= room) {
      room -= folder.files.length;
      return folder;
    }
    // What there are many of is numbered: regions, a database's tables, players.
    const files = folder.names.map((name, at) => (/\d/.test(name) ? undefined : folder.files[at]));
    return { ...folder, files };
  });
  worker.post({ kind: "files", folders });
  return worker.call("open", { name: input.name, withTree: true });
}

/** It lets the page draw before a long job, and pauses often enough for it to stay usable. */
export async function sendAllFiles(worker: Connection, input: Input): Promise<void> {
  const count = input.folders.reduce((sum, { files }) => sum + files.length, 0);
  if (count > fewFiles) await new Promise((resume) => setTimeout(resume, 100));
  let pauseAt = performance.now() + 20;
  for (const { path, names, files } of input.folders) {
    for (let at = 0; at < files.length && !worker.ending; at += fewFiles) {
      const end = at + fewFiles;
      const part = { path, names: names.slice(at, end), files: files.slice(at, end) };
      await worker.post({ kind: "files", folders: [part] });
      if (performance.now() < pauseAt) continue;
      await new Promise((resume) => setTimeout(resume));
      pauseAt = performance.now() + 20;
    }
  }
}

export async function openIn(worker: Connection, input: Input, withTree: boolean): Promise<Opened> {
  await sendAllFiles(worker, input);
  return worker.call("open", { name: input.name, withTree });
}
