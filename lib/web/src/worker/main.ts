// A worker: it holds one copy of the engine, and answers one request at a time.
import { Files } from "./files";
import { errorProblem, type Failure, type ToWorker } from "./messages";
import { loadModule, type Run, type Send } from "./module";

const outOfMemory = errorProblem(
  "out of memory",
  "a page may take 2 GB at most; the nbtflow command has no such limit",
);

const scans = new Set(["table", "csv", "heat"]);
const files = new Files();

const send: Send = (message, transfer) => {
  if (files.lacked !== undefined) {
    const problem = errorProblem(`${files.lacked} has not reached the engine yet`);
    const content: Failure = { kind: "crashed", problem, isFatal: true, lacksFile: true };
    return self.postMessage({ kind: "failure", content });
  }
  if (message.kind === "failure" && message.content.kind === "out-of-memory")
    message.content.problem = outOfMemory;
  self.postMessage(message, { transfer });
};

function breakdown(error: unknown): Failure {
  // Browsers have no one type for this. A full stack is a RangeError too.
  if (/alloc|out of memory|buffer length/i.test(String(error)))
    return { kind: "out-of-memory", problem: outOfMemory, isFatal: true };
  const problem = errorProblem(`the engine stopped: ${error}`);
  return { kind: "crashed", problem, isFatal: true };
}

let run: Run | undefined;

async function handle(message: ToWorker): Promise<void> {
  try {
    if (message.kind === "request") files.readsAhead = scans.has(message.name);
    if (message.kind === "start") run = await loadModule(message.code, files, send);
    else if (message.kind === "files") files.add(message.folders);
    else run?.(message.name, message.args);
  } catch (error) {
    send({ kind: "failure", content: breakdown(error) }, []);
  }
}

let last = Promise.resolve();
self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  last = last.then(() => handle(data));
};
