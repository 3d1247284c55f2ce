// Runs requests in the WebAssembly module, and gives it the functions of engine/host.hpp.
import type { Files } from "./files";
import type { FromWorker } from "./messages";

/** What Emscripten's nbtflow.js makes. */
interface Glue {
  FS: { mkdir(path: string): void; chdir(path: string): void };
  _malloc(size: number): number;
  _free(address: number): void;
  _engine_add_argument(name: number, nameSize: number, value: number, size: number): void;
  _engine_run(name: number, size: number): void;
}

type MakeGlue = (options: {
  host: object;
  instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ): void;
}) => Promise<Glue>;

export type Send = (message: FromWorker, transfer: ArrayBuffer[]) => void;
export type Run = (name: string, args: object) => void;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** The names and values of engine/messages.hpp's Arguments. */
function* flatten(name: string, value: unknown): Generator<[string, Uint8Array]> {
  if (value instanceof Uint8Array) {
    yield [name, value];
  } else if (Array.isArray(value)) {
    for (const element of value) yield* flatten(name, element);
  } else if (value instanceof Object) {
    for (const [key, entry] of Object.entries(value))
      yield* flatten(name ? `${name}.${key}` : key, entry);
  } else if (value !== undefined && value !== null) {
    yield [name, encoder.encode(String(value))];
  }
}

function hostFunctions(memory: () => ArrayBuffer, files: Files, send: Send) {
  const bytesAt = (address: number, size: number) => new Uint8Array(memory(), address, size);
  const textAt = (address: number, size: number) => decoder.decode(bytesAt(address, size));
  let attached: Uint8Array<ArrayBuffer>[] = [];
  const revive = (_: string, value: { attached?: number } | null) =>
    value?.attached === undefined ? value : attached[value.attached];

  return {
    status(path: number, size: number, facts: number): number {
      const [entry, numbers] = files.status(textAt(path, size));
      new Float64Array(memory(), facts, numbers.length).set(numbers);
      return entry;
    },
    names(folder: number, size: number, out: number, room: number): number {
      const joined = encoder.encode([...files.names(textAt(folder, size)), ""].join("\0"));
      if (joined.length <= room) bytesAt(out, room).set(joined);
      return joined.length;
    },
    read: (number: number, offset: number, out: number, size: number) =>
      files.read(number, offset, bytesAt(out, size)),
    attach: (address: number, size: number) => attached.push(bytesAt(address, size).slice()) - 1,
    send(json: number, size: number): void {
      const message = JSON.parse(textAt(json, size), attached.length > 0 ? revive : undefined);
      send(
        message,
        attached.map((bytes) => bytes.buffer),
      );
      attached = [];
    },
  };
}

/** What it returns throws only if the module has broken down. */
export async function loadModule(code: WebAssembly.Module, files: Files, send: Send): Promise<Run> {
  let memory: WebAssembly.Memory;
  const host = hostFunctions(() => memory.buffer, files, send);
  const makeGlue: MakeGlue = (await import(new URL("nbtflow.js", import.meta.url).href)).default;
  const glue = await makeGlue({
    host,
    instantiateWasm(imports, done) {
      const instance = new WebAssembly.Instance(code, imports);
      memory = instance.exports.memory as WebAssembly.Memory;
      done(instance);
    },
  });

  // The user's files take the place of the current folder, which must not hide /tmp.
  glue.FS.mkdir("/files");
  glue.FS.chdir("/files");

  function lend(bytes: Uint8Array, use: (address: number, size: number) => void): void {
    const address = glue._malloc(bytes.length + 1);
    if (address === 0) throw new RangeError("allocation failed");
    new Uint8Array(memory.buffer, address).set(bytes);
    use(address, bytes.length);
    glue._free(address);
  }

  return (name, args) => {
    for (const [key, value] of flatten("", args)) {
      lend(encoder.encode(key), (...name) =>
        lend(value, (...bytes) => glue._engine_add_argument(...name, ...bytes)),
      );
    }
    lend(encoder.encode(name), glue._engine_run);
  };
}
