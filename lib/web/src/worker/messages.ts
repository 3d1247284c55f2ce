// What the client and its workers say to each other.
import type { EngineError, Problem, Progress, TableRow } from "../protocol";

/** The files of one folder, by name. A folder that only holds folders has none. */
export interface Folder {
  path: string;
  names: string[];
  files: Blob[];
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
