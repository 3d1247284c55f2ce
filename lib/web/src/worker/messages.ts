// What the client and its workers say to each other.
import type { EngineError, Problem, Progress, TableRow } from "../protocol";

/** Some files of one folder. A name without a file is of one that will be sent later. */
export interface Folder {
  path: string;
  names: string[];
  files: (Blob | undefined)[];
}

export type ToWorker =
  | { kind: "start"; code: WebAssembly.Module }
  | { kind: "files"; folders: Folder[] }
  | { kind: "request"; name: string; args: object };

export interface Failure {
  kind: EngineError["kind"];
  problem: Problem;
  /** The engine was stopped in the middle of something, and cannot be trusted any more. */
  isFatal?: boolean;
  /** It needed a file that had not been sent yet. */
  lacksFile?: boolean;
}

export type FromWorker =
  | { kind: "reply"; content: unknown }
  | { kind: "failure"; content: Failure }
  | { kind: "progress"; content: Progress }
  | { kind: "problem"; content: Problem }
  | { kind: "rows"; content: TableRow[] };

export function errorProblem(message: string, hint = ""): Problem {
  return { severity: "error", text: hint ? `${message}\n${hint}` : message, message, hint };
}
