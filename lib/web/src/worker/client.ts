// The engine as the page sees it: it sends each request to the worker that is to answer it.
import { zipSync } from "fflate";
import {
  type Arguments,
  type Engine,
  EngineError,
  type Listeners,
  type Opened,
  type Reply,
  type RequestName,
  type Source,
} from "../protocol";
import { Connection, untilAborted } from "./connection";
import { type Input, inputOf, openIn, openQuickly } from "./input";
import { errorProblem } from "./messages";
import { outdatedAmong } from "./outdated";
import { Readers } from "./readers";
import { type Changes, isEdit, Tree } from "./tree";

async function compileEngine(): Promise<WebAssembly.Module> {
  // Streaming would need the server to know the type of a .wasm file.
  const response = await fetch(new URL("nbtflow.wasm", document.baseURI));
  if (!response.ok) throw new Error(`nbtflow.wasm: ${response.status} ${response.statusText}`);
  return WebAssembly.compile(await response.arrayBuffer());
}

function withZip(changes: Changes, name: string): Reply<"save"> {
  // The game's files are compressed already.
  const members = Object.fromEntries(changes.files.map(({ path, bytes }) => [path, bytes]));
  const bytes = zipSync(members, { level: 0 }) as Uint8Array<ArrayBuffer>;
  return { ...changes, zip: { path: `${name}-changes.zip`, bytes } };
}

class Client implements Engine {
  private readonly code = compileEngine();
  /** It has started already, so that the next thing to be opened does not wait for that. */
  private spare: Connection | undefined = new Connection(this.code);
  private opening: Connection | undefined;
  private current: { input: Input; tree: Tree; readers: Readers } | undefined;

  request<Name extends RequestName>(name: Name, args: Arguments<Name>, listeners: Listeners = {}) {
    return this.route(name, args, listeners) as Promise<Reply<Name>>;
  }

  private async route(name: RequestName, args: object, listeners: Listeners): Promise<unknown> {
    if (name === "open") return this.open(args as Source, listeners);
    if (!this.current) throw new EngineError("problem", errorProblem("nothing is open"));
    const { input, tree, readers } = this.current;
    const { signal } = listeners;
    switch (name) {
      case "info":
      case "table":
      case "csv":
      case "heat":
        return readers.job(name, args, listeners);
      case "dimensions":
        return readers.paint(name, args, listeners);
      case "tile": {
        const tile = await readers.paint<Reply<"tile">>(name, args, listeners);
        return { ...tile, pixels: new Uint8ClampedArray(tile.pixels.buffer) };
      }
      case "tree": {
        const given = args as Arguments<"tree">;
        // An edit that has begun is made, so it must not seem to be cancelled.
        return untilAborted(
          tree.command(given, listeners),
          isEdit(given.command) ? undefined : signal,
        );
      }
      case "save": {
        const changes = await untilAborted(tree.call<Changes>("changes", {}, listeners), signal);
        for (const warning of await outdatedAmong(changes.files, input))
          listeners.onProblem?.(warning);
        return withZip(changes, input.name);
      }
      default:
        return untilAborted(tree.call(name, args, listeners), signal);
    }
  }

  private readonly newWorker = (): Connection => {
    const spare = this.spare;
    this.spare = undefined;
    return spare && !spare.ending ? spare : new Connection(this.code);
  };

  private async open(source: Source, listeners: Listeners): Promise<Opened> {
    const { signal } = listeners;
    this.opening?.end();
    let worker = this.newWorker();
    this.opening = worker;
    try {
      const input = await untilAborted(inputOf(source, worker, listeners), signal);
      const opened = await untilAborted(openQuickly(worker, input), signal).catch((error) => {
        if (!worker.lacksFile || this.opening !== worker) throw error;
        worker = this.newWorker();
        this.opening = worker;
        return untilAborted(openIn(worker, input, true), signal);
      });
      this.current?.tree.close();
      this.current?.readers.close();
      const tree = new Tree(worker, input, this.newWorker);
      const readers = new Readers(input, this.newWorker, () => tree.changes());
      this.current = { input, tree, readers };
      return opened;
    } catch (error) {
      worker.end();
      throw error;
    } finally {
      if (this.opening === worker) this.opening = undefined;
      this.spare ??= new Connection(this.code);
    }
  }
}

export function startEngine(): Engine {
  return new Client();
}
