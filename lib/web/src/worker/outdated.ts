// Warns of downloads whose originals have changed on the disk. A worker keeps what it has read, so
// it would not notice, and the download would undo what the game has written since.
import type { Problem, SavedFile } from "../protocol";
import type { Input } from "./input";
import { errorProblem } from "./messages";

/** The file that a download replaces. A new one, such as a database's log, rests on its neighbours. */
function originalsOf(path: string, input: Input): (Blob | undefined)[] {
  const steps = `${input.name}/${path}`.split("/");
  const name = steps.pop() ?? "";
  // A lone file and an archive lie in the top folder, whose path is empty.
  const folder = input.folders.find((each) => each.path === "" || each.path === steps.join("/"));
  if (!folder) return [];
  const index = folder.names.indexOf(name);
  return index < 0 ? folder.files : [folder.files[index]];
}

/** A browser refuses to read a file that has changed since it was picked. */
async function hasChanged(files: (Blob | undefined)[]): Promise<boolean> {
  const reads = await Promise.allSettled(files.map((file) => file?.slice(0, 1).arrayBuffer()));
  return reads.some(({ status }) => status === "rejected");
}

export async function outdatedAmong(saved: SavedFile[], input: Input): Promise<Problem[]> {
  const warnings: Problem[] = [];
  for (const { path } of saved) {
    if (!(await hasChanged(originalsOf(path, input)))) continue;
    const message = `${path} is made from data that has changed on the disk since it was opened`;
    const hint = "if the game has run meanwhile, open it again and repeat your edits";
    warnings.push({ ...errorProblem(message, hint), severity: "warning" });
  }
  return warnings;
}
