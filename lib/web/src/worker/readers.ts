// The workers that only read: one for the map's tiles, and one for each long job. They hold
// nothing that could be lost, so a job is cancelled by ending its worker.
import type { Listeners } from "../protocol";
import { type Connection, cancelled, Queue, untilAborted } from "./connection";
import { type Input, openIn } from "./input";
import type { Changes } from "./tree";

interface Reader {
  worker: Connection;
  isOpen?: boolean;
  shows?: Changes;
}

export class Readers {
  private readonly tiles = new Queue();
  private painter: Reader | undefined;
  private idle: Reader | undefined;
  private readonly busy = new Set<Reader>();
  private isClosed = false;

  constructor(
    private readonly input: Input,
    private readonly newWorker: () => Connection,
    private readonly changes: () => Promise<Changes>,
  ) {}

  /** Tiles are quick, and their worker knows the world by now, so it is not ended for one. */
  paint<Reply>(name: string, args: object, listeners: Listeners): Promise<Reply> {
    const work = async () => {
      this.painter = this.usable(this.painter);
      return this.run<Reply>(this.painter, name, args, listeners);
    };
    return untilAborted(this.tiles.add(work, listeners.signal), listeners.signal);
  }

  async job<Reply>(name: string, args: object, listeners: Listeners): Promise<Reply> {
    const reader = this.usable(this.idle);
    this.idle = undefined;
    this.busy.add(reader);
    try {
      const work = this.run<Reply>(reader, name, args, listeners);
      return await untilAborted(work, listeners.signal, () => reader.worker.end());
    } finally {
      this.busy.delete(reader);
      this.rest(reader);
    }
  }

  close(): void {
    this.isClosed = true;
    for (const reader of [this.painter, this.idle, ...this.busy]) reader?.worker.end();
  }

  private usable(reader: Reader | undefined): Reader {
    if (this.isClosed) throw cancelled();
    return reader && !reader.worker.ending ? reader : { worker: this.newWorker() };
  }

  private rest(reader: Reader): void {
    if (this.idle) reader.worker.end();
    else if (!reader.worker.ending) this.idle = reader;
  }

  private async run<Reply>(reader: Reader, name: string, args: object, listeners: Listeners) {
    // This comes first, so that sending the files does not delay the tree.
    const changes = await this.changes();
    if (!reader.isOpen) await openIn(reader.worker, this.input, false);
    reader.isOpen = true;
    if (reader.shows !== changes) await reader.worker.call("showEdits", changes);
    reader.shows = changes;
    return reader.worker.call<Reply>(name, args, listeners);
  }
}
