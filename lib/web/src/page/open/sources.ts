// Gets the files that the user picks or drops. Nothing here reads their content.
import type { Source, SourceFile } from "../../protocol";

export function filesSource(list: FileList): Source {
  const files = [...list].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
  return { kind: "files", files };
}

/** It must be called during the drop event, since the browser empties `dropped` afterwards. */
export async function droppedSource(dropped: DataTransfer): Promise<Source> {
  const entries = [...dropped.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return filesSource(dropped.files);
  return { kind: "files", files: await filesUnder(entries) };
}

async function filesUnder(entries: FileSystemEntry[]): Promise<SourceFile[]> {
  const lists = entries.map(async (entry) => {
    if (entry.isDirectory) return filesUnder(await entriesOf(entry as FileSystemDirectoryEntry));
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.replace(/^\//, ""), file }];
  });
  return (await Promise.all(lists)).flat();
}

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // A reader gives a hundred entries at a time.
  for (;;) {
    const more = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (more.length === 0) return entries;
    entries.push(...more);
  }
}
