// The worker that holds the tree, and with it the unsaved edits. It is never stopped to cancel
// something. If it breaks down, a new one repeats the edits.
import {
  type Arguments,
  EngineError,
  edits,
  type Listeners,
  type Route,
  type SavedFile,
  type TreeCommand,
  type TreeView,
} from "../protocol";
import { type Connection, Queue } from "./connection";
import { type Input, openIn, sendAllFiles } from "./input";
import { errorProblem } from "./messages";

export interface Changes {
  files: SavedFile[];
  removed: string[];
}

/** A request that has changed more than the selection, and the row that was selected then. */
interface Step {
  route: Route;
  name: string;
  args: object;
}

export function isEdit(command: TreeCommand): boolean {
  return edits.has(command.do);
}

export class Tree {
  private readonly queue = new Queue();
  private readonly steps: Step[] = [];
  private route: Route = [];
  private allFilesSent: Promise<void> | undefined;
  private hasEdits = false;
  private isClosed = false;
  private known: Changes | undefined = { files: [], removed: [] };

  constructor(
    private worker: Connection,
    private readonly input: Input,
    private readonly newWorker: () => Connection,
  ) {}

  call<Reply>(name: string, args: object, listeners: Listeners): Promise<Reply> {
    return this.inTurn(async () => {
      const reply = await this.worker.call<Reply>(name, args, listeners);
      if (name === "copy") this.steps.push({ route: this.route, name, args });
      return reply;
    }, listeners.signal);
  }

  async command(args: Arguments<"tree">, listeners: Listeners): Promise<TreeView> {
    const { command } = args;
    if (command.do === "search") {
      await this.sendFiles();
      await this.search(command.text, listeners);
      return this.command({ ...args, command: { do: "move", rows: 0 } }, {});
    }
    return this.inTurn(async () => {
      const view = await this.worker.call<TreeView>("tree", args, listeners);
      if (isEdit(command)) {
        this.steps.push({ route: this.route, name: "tree", args });
        this.hasEdits = true;
        this.known = undefined;
      }
      if (command.do === "markSaved") {
        // It marks what the last listing of the changes gave.
        const { route } = this;
        this.steps.push({ route, name: "changes", args: {} }, { route, name: "tree", args });
      }
      this.route = view.selected.route;
      void this.sendFiles();
      return view;
    }, listeners.signal);
  }

  /** What other workers must lay over the input. It is the same object until the next edit. */
  changes(): Promise<Changes> {
    return this.inTurn(async () => {
      this.known ??= await this.worker.call<Changes>("changes");
      return this.known;
    });
  }

  close(): void {
    this.isClosed = true;
    this.worker.end();
  }

  private async search(text: string, listeners: Listeners): Promise<void> {
    for (let done = 0; ; done++) {
      const { isFound, file } = await this.call<{ isFound: boolean; file: string }>(
        "search",
        { text, isNew: done === 0 },
        listeners,
      );
      if (isFound) return;
      if (!listeners.signal?.aborted) listeners.onProgress?.({ done, total: 0, file });
    }
  }

  private inTurn<Result>(work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    return this.queue.add(async () => {
      if (this.worker.ending && !this.isClosed) await this.restart();
      return work().catch(async (error) => {
        if (!this.worker.lacksFile || this.isClosed) throw error;
        await this.restart();
        return work();
      });
    }, signal);
  }

  private sendFiles(): Promise<void> {
    this.allFilesSent ??= sendAllFiles(this.worker, this.input);
    return this.allFilesSent;
  }

  private async restart(): Promise<void> {
    const worker = this.newWorker();
    const select = (route: Route) =>
      worker.call("tree", { command: { do: "select", route }, first: 0, height: 1 });
    this.worker = worker;
    this.allFilesSent = Promise.resolve();
    try {
      await openIn(worker, this.input, true);
      for (const { route, name, args } of this.steps) {
        await select(route);
        await worker.call(name, args);
      }
      await select(this.route);
    } catch (error) {
      // A tree with only some of the edits must not be shown or saved.
      worker.end();
      if (!this.hasEdits || this.isClosed || !(error instanceof EngineError)) throw error;
      const message = `the edits cannot be made again: ${error.problem.text}`;
      throw new EngineError("crashed", errorProblem(message));
    }
  }
}
