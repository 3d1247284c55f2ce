// The page's end of one worker, and a queue that lets requests take turns.
import { EngineError, type Listeners } from "../protocol";
import { errorProblem, type FromWorker, type ToWorker } from "./messages";

export function cancelled(): EngineError {
  return new EngineError("cancelled", errorProblem("cancelled"));
}

interface Call {
  resolve(reply: unknown): void;
  reject(error: EngineError): void;
  listeners: Listeners;
}

export class Connection {
  /** Why the worker is gone. */
  ending: EngineError | undefined;
  /** It ended because it needed a file that it had not been sent yet. */
  lacksFile = false;
  private readonly worker = new Worker(new URL("worker.js", document.baseURI), { type: "module" });
  /** The worker answers them in order. */
  private readonly calls: Call[] = [];
  private sent: Promise<void>;

  constructor(code: Promise<WebAssembly.Module>) {
    const fail = (reason: unknown) => {
      const hint = "it needs a web server, and a browser from 2023 or later";
      this.end(new EngineError("crashed", errorProblem(`the engine cannot run: ${reason}`, hint)));
    };
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(data);
    this.worker.onerror = (event) => fail(event.message ?? "worker.js did not load");
    this.sent = code.then((code) => this.worker.postMessage({ kind: "start", code })).catch(fail);
  }

  post(message: ToWorker): Promise<void> {
    this.sent = this.sent.then(() => this.worker.postMessage(message));
    return this.sent;
  }

  /** It does not act on the signal, but tells the listeners nothing once that is aborted. */
  call<Reply>(name: string, args: object = {}, listeners: Listeners = {}): Promise<Reply> {
    if (this.ending) return Promise.reject(this.ending);
    this.post({ kind: "request", name, args });
    return new Promise((resolve, reject) => {
      this.calls.push({ resolve: (reply) => resolve(reply as Reply), reject, listeners });
    });
  }

  /** The only way to stop a worker that is busy. */
  end(reason = cancelled()): void {
    this.ending ??= reason;
    this.worker.terminate();
    for (const call of this.calls.splice(0)) call.reject(reason);
  }

  private receive(message: FromWorker): void {
    const listeners = this.calls[0]?.listeners;
    if (message.kind === "reply") {
      this.calls.shift()?.resolve(message.content);
    } else if (message.kind === "failure") {
      const error = new EngineError(message.content.kind, message.content.problem);
      this.lacksFile = message.content.lacksFile ?? false;
      if (message.content.isFatal) this.end(error);
      this.calls.shift()?.reject(error);
    } else if (!listeners?.signal?.aborted) {
      if (message.kind === "progress") listeners?.onProgress?.(message.content);
      if (message.kind === "problem") listeners?.onProblem?.(message.content);
      if (message.kind === "rows") listeners?.onRows?.(message.content);
    }
  }
}

export class Queue {
  private last: Promise<unknown> = Promise.resolve();

  /** Work whose signal is aborted before its turn is not begun. */
  add<Result>(work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    const result = this.last.then(() => (signal?.aborted ? Promise.reject(cancelled()) : work()));
    this.last = result.catch(() => {});
    return result;
  }
}

/** Rejects as soon as the signal is aborted, and then calls `stop`. */
export function untilAborted<Result>(
  work: Promise<Result>,
  signal: AbortSignal | undefined,
  stop = () => {},
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = () => {
      reject(cancelled());
      stop();
    };
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}
