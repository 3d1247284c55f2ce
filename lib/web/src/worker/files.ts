// The user's files as a tree of folders, read in slices as the engine asks for them.
import type { Folder } from "./messages";

declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

/** As host::Entry in engine/host.hpp. */
export const Entry = { missing: 0, file: 1, folder: 2, behindAFile: 3 } as const;

interface Node {
  number: number;
  file?: Blob | undefined;
  children?: Map<string, Node>;
}

interface Slice {
  number: number;
  offset: number;
  bytes: Uint8Array;
}

// Each read is a trip to another process, so a slice grows while a file is read in order.
const smallestSlice = 64 << 10;
const largestSlice = 4 << 20;
const slicesKept = 16;

export class Files {
  private readonly nodes: Node[] = [];
  private readonly root = this.newNode({ children: new Map() });
  private readonly reader = new FileReaderSync();
  /** The most recently used come last. */
  private slices: Slice[] = [];
  /** Set while whole files are likely to be read, as in a scan. */
  readsAhead = false;
  /** A file that was asked for before it was sent. Whatever the engine says from then on is wrong. */
  lacked: string | undefined;

  add(folders: Folder[]): void {
    for (const { path, names, files } of folders) {
      const children = this.makeFolder(path);
      names.forEach((name, index) => {
        const node = children.get(name) ?? this.newNode({});
        node.file = files[index];
        children.set(name, node);
      });
    }
  }

  /** The entry, and the numbers of host::Facts. */
  status(path: string): [number, number[]] {
    const node = this.find(path);
    if (typeof node === "number") return [node, []];
    if (node.children) return [Entry.folder, [node.number, 0, 0]];
    if (!node.file) {
      this.lacked = path;
      return [Entry.missing, []];
    }
    const modifiedAt = node.file instanceof File ? node.file.lastModified : 0;
    return [Entry.file, [node.number, node.file.size, modifiedAt]];
  }

  names(folder: string): string[] {
    const node = this.find(folder);
    return typeof node === "number" ? [] : [...(node.children?.keys() ?? [])];
  }

  /** Returns false if the browser refuses, as it does once the file has changed. */
  read(number: number, offset: number, out: Uint8Array): boolean {
    for (let done = 0; done < out.length; ) {
      const slice = this.sliceAt(number, offset + done, out.length - done);
      if (!slice) return false;
      const start = offset + done - slice.offset;
      const part = slice.bytes.subarray(start, start + out.length - done);
      out.set(part, done);
      done += part.length;
    }
    return true;
  }

  private sliceAt(number: number, offset: number, wanted: number): Slice | undefined {
    const own = this.slices.filter((slice) => slice.number === number);
    const past = (slice: Slice) => offset - slice.offset - slice.bytes.length;
    let slice = own.find((slice) => slice.offset <= offset && past(slice) < 0);
    if (!slice) {
      const before = own.findLast((slice) => past(slice) >= 0 && past(slice) < smallestSlice);
      const least = this.readsAhead && offset === 0 ? largestSlice : smallestSlice;
      const size = Math.max(least, wanted, 4 * (before?.bytes.length ?? 0));
      const bytes = this.load(number, offset, Math.min(size, largestSlice));
      if (!bytes?.length) return undefined;
      slice = { number, offset, bytes };
    }
    this.slices = [...this.slices.filter((other) => other !== slice), slice].slice(-slicesKept);
    return slice;
  }

  private load(number: number, offset: number, size: number): Uint8Array | undefined {
    const file = this.nodes[number]?.file;
    // Slicing is a trip of its own.
    const part =
      file && offset === 0 && size >= file.size ? file : file?.slice(offset, offset + size);
    try {
      return part && new Uint8Array(this.reader.readAsArrayBuffer(part));
    } catch (error) {
      if (error instanceof DOMException) return undefined;
      throw error;
    }
  }

  private newNode(content: Omit<Node, "number">): Node {
    const node = { number: this.nodes.length, ...content };
    this.nodes.push(node);
    return node;
  }

  private makeFolder(path: string): Map<string, Node> {
    let children = this.root.children ?? new Map<string, Node>();
    for (const name of steps(path)) {
      const inner = children.get(name)?.children ?? new Map<string, Node>();
      if (!children.get(name)?.children) children.set(name, this.newNode({ children: inner }));
      children = inner;
    }
    return children;
  }

  private find(path: string): Node | number {
    let node = this.root;
    for (const name of steps(path)) {
      if (!node.children) return Entry.behindAFile;
      const child = node.children.get(name);
      if (!child) return Entry.missing;
      node = child;
    }
    return node;
  }
}

function steps(path: string): string[] {
  return path === "" ? [] : path.split("/");
}
