// What the page may ask of the engine, and what it gets back. All knowledge of NBT is on the other
// side, in C++: values travel as SNBT or as text to show, and never as numbers that could be rounded.

/** An error, warning or note in the command's own words. */
export interface Problem {
  severity: "error" | "warning" | "note";
  /** All of it, as the command prints it. It may have several lines, one with a caret. */
  text: string;
  /** The cause alone, and the remedy if there is one. */
  message: string;
  hint: string;
}

/** Every request rejects with this. The engine goes on working, and unsaved edits are kept. */
export class EngineError extends Error {
  readonly kind: "problem" | "cancelled" | "out-of-memory" | "crashed";
  readonly problem: Problem;

  constructor(kind: EngineError["kind"], problem: Problem) {
    super(problem.text);
    this.kind = kind;
    this.problem = problem;
  }
}

export interface ChunkPosition {
  x: number;
  z: number;
}

/** Two opposite corners in blocks, both included. */
export interface Box {
  x1: number;
  z1: number;
  x2: number;
  z2: number;
}

// Opening

/** `path` has slashes, and starts with the name of what was dropped or picked. */
export interface SourceFile {
  path: string;
  file: Blob;
}

export type Source =
  /** One file or archive, several, or all the files of a folder. */
  | { kind: "files"; files: SourceFile[] }
  /** Pasted SNBT, JSON or YAML. */
  | { kind: "text"; text: string }
  | { kind: "sample" };

export interface Opened {
  /** The input, as a command line names it. Every `file` below starts with it. */
  name: string;
  /** A `file` is a document, and a `folder` may be a world. */
  kind: "file" | "region" | "folder" | "archive";
}

export interface Dimension {
  /** Empty for loose regions and for a schematic. */
  id: string;
  /** Those that may hold a chunk. */
  tiles: TilePosition[];
  /** The blocks of those tiles, or exactly those of a schematic. */
  extent: Box;
}

export interface Info {
  /** As `nbtflow info` prints it. */
  text: string;
  /** These are empty where the files do not tell. */
  name: string;
  edition: "java" | "bedrock" | "";
  version: string;
}

// The tree

export type TagName =
  | "byte"
  | "short"
  | "int"
  | "long"
  | "float"
  | "double"
  | "byte_array"
  | "string"
  | "list"
  | "compound"
  | "int_array"
  | "long_array";

/** The numbers of the children that lead to a row. Its length is the row's depth, from 1. */
export type Route = number[];

export interface TreeRow {
  route: Route;
  kind: "folder" | "region" | "file" | "chunk" | "value";
  /** Null above the documents, and in one that has not been read. */
  tag: TagName | null;
  name: string;
  /** A number or a string as SNBT, and otherwise empty. */
  value: string;
  /** What the row is, such as `elytra ×1`, or empty. */
  preview: string;
  /** Its entries, elements, chunks or files. Null for a number or string, and until it is read. */
  count: number | null;
  /** It lies in a list or an array, so its name is only its index. */
  isElement: boolean;
  bytes: number | null;
  /** Marks a damaged chunk or file. */
  problem: Problem | null;
  /** The damaged chunks and files that are known to lie below it. */
  damaged: number;
  canOpen: boolean;
  isOpen: boolean;
  isSelected: boolean;
  isUnsaved: boolean;
}

export interface Place {
  file: string;
  chunk: ChunkPosition | null;
  /** The path inside the document, or empty. */
  path: string;
}

/** Where a table's row came from. Hand it back as it is. */
export type RowOrigin = Record<string, string>;

/** They act on the selected row. One that fails changes nothing. */
export type TreeCommand =
  | { do: "show" }
  | { do: "move"; rows: number }
  | { do: "first" | "last" }
  /** Opens what is above the row, and selects it. */
  | { do: "select"; route: Route }
  /** As the right and left arrow keys, and as Enter. */
  | { do: "open" | "close" | "toggle" }
  /** The next row whose name or string contains the text, or without a text the next damaged one. */
  | { do: "search"; text: string }
  | { do: "goToPath"; path: string }
  /** Selects the block's block entity if it has one, and otherwise its chunk. */
  | { do: "goToBlock"; dimension?: string; x: number; y?: number; z: number }
  | { do: "goToChunk"; dimension: string; x: number; z: number }
  | { do: "goToRow"; origin: RowOrigin }
  /** The value that holds this byte of the selected document. */
  | { do: "goToByte"; offset: number }
  | { do: "set"; snbt: string }
  | { do: "rename"; name: string }
  | { do: "retype"; tag: TagName }
  /** Into the selected container, or else after the selected value. Only an entry needs a name. */
  | { do: "add"; name: string; snbt: string; after?: boolean }
  /** As `add`, with the text that the request `copy` gave, or any SNBT. */
  | { do: "paste"; text: string; after?: boolean }
  | { do: "remove" }
  /** Moves the value among its siblings: -1 is up. */
  | { do: "reorder"; by: number }
  | { do: "undo" | "redo" }
  /** Say this once the changes have been downloaded. */
  | { do: "markSaved" };

/** The commands that change the data. */
export const edits = new Set<TreeCommand["do"]>([
  "set",
  "rename",
  "retype",
  "add",
  "paste",
  "remove",
  "reorder",
  "undo",
  "redo",
]);

/** One screen of the tree. It costs the same in a tree of any size. */
export interface TreeView {
  rows: TreeRow[];
  /** The number of the first of those rows, from 0, and how many the open tree has. */
  first: number;
  total: number;
  selected: TreeRow;
  selectedNumber: number;
  place: Place;
  addNeedsName: boolean;
  canUndo: boolean;
  canRedo: boolean;
  hasUnsaved: boolean;
}

/** A part of the selected document's uncompressed bytes. */
export interface Hex {
  offset: number;
  bytes: Uint8Array;
  /** Of the whole document. It is 0 above the documents. */
  size: number;
  /** The selected tag: its type and name lie before `payload`, and its value from there to `end`. */
  start: number;
  payload: number;
  end: number;
}

// Saving

export interface SavedFile {
  /** For a file of a folder or archive, the path inside it. */
  path: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export interface Form {
  format:
    | "nbt"
    | "snbt"
    | "json"
    | "typed-json"
    | "yaml"
    | "xml"
    | "nbted"
    | "nbt2yaml"
    | "nbt2json"
    | "prismarine";
  /** For `nbt`. Without them, they stay as they are. */
  dialect?: "java" | "java-network" | "bedrock" | "bedrock-network";
  compression?: "gzip" | "zlib" | "none";
}

// Tables

export interface TableQuery {
  /** A name from the request `tables`, or `check`, `grep` (with `text`) or `scan` (with `each`). */
  table: string;
  text?: string;
  each?: string;
  /** These are the command's options of the same names. Empty ones are left out. */
  where?: string;
  select?: string[];
  by?: string;
  sum?: string;
  sort?: string;
  columns?: string;
  limit?: number;
  dimension?: string;
  box?: Box;
}

export interface Column {
  name: string;
  type: "any" | "integer" | "real" | "text";
}

export interface TableRow {
  /** Text to show. */
  cells: (string | null)[];
  /** Null for a group, which has no one tag. */
  origin: RowOrigin | null;
}

export interface TableStats {
  rows: number;
  chunks: number;
  files: number;
  /** A result with errors has gaps. */
  errors: number;
  warnings: number;
  /** The limit ended the reading. */
  isCutShort: boolean;
}

// The map

/** A square of 512 by 512 blocks, in the coordinates of regions. */
export interface TilePosition {
  x: number;
  z: number;
}

export interface Tile {
  /** It has `size` by `size` pixels of RGBA, clear where there is no chunk. */
  size: number;
  pixels: Uint8ClampedArray<ArrayBuffer>;
  damaged: ChunkPosition[];
}

/** A path to a number in each chunk, or else the rows that a table has for it. */
export type HeatQuery = { value: string } | { table: string; where?: string; sum?: string };

export interface Heat {
  /** Colours are for CSS. Over terrain, a chunk whose value is 0 is best left clear. */
  chunks: (ChunkPosition & { value: number; color: string })[];
  /** Evenly spaced from the low end to the high end, and the words at places from 0 to 1. */
  scale: string[];
  labels: { place: number; text: string }[];
  /** "ticks" is a duration, and "date" is Unix seconds. */
  unit: "number" | "ticks" | "date";
  commandLine: string;
}

// Requests

type Nothing = Record<string, never>;

/** Each request's arguments and reply. Tables, the map and searches see unsaved edits. */
export interface Requests {
  /** If it fails or is cancelled, what was open stays open. Otherwise earlier requests are cancelled. */
  open: [Source, Opened];
  /** It reads every region's header, so the first screen should not wait for it. */
  info: [Nothing, Info];

  /**
   * Gives `height` rows from `first`. If the command moves the selection, they are scrolled as little
   * as it takes to include it. A search reports progress and can be cancelled.
   */
  tree: [{ command: TreeCommand; first: number; height: number }, TreeView];
  /** Reads a few more chunks of the regions on screen, for `damaged`. Repeat it while idle. */
  lookForDamage: [Nothing, { more: boolean }];
  /** The selected value, as an edit of it starts. */
  editText: [Nothing, { snbt: string }];
  /** The selected value as indented SNBT, of at most `limit` bytes. */
  snbt: [{ limit: number }, { text: string; isCut: boolean }];
  /** Text for the clipboard. */
  copy: [Nothing, { text: string }];
  /** Without `offset` it starts a little before the selected tag, at a multiple of 16. */
  hex: [{ offset?: number; length: number }, Hex];

  /** The changed files in their own form, or the one file that is open. `zip` holds them all. */
  save: [
    Nothing,
    { files: SavedFile[]; zip: SavedFile /** Files to delete. */; removed: string[] },
  ];
  /** The selected document, which may be a chunk, in another form. */
  saveAs: [Form, SavedFile];

  tables: [Nothing, { names: string[] }];
  /** Checks a query without reading anything. */
  describe: [TableQuery, { columns: Column[]; commandLine: string }];
  /** Rows arrive through `onRows`. */
  table: [TableQuery, TableStats];
  csv: [TableQuery, SavedFile];

  /** What the map can draw, the overworld first. `spawn` is a block of the overworld. */
  dimensions: [Nothing, { dimensions: Dimension[]; spawn: { x: number; z: number } | null }];
  /** A pixel has `scale` blocks on each side: 1, 2, 4 and so on up to 512. */
  tile: [TilePosition & { dimension: string; scale: number }, Tile];
  heat: [HeatQuery & { dimension: string; logScale?: boolean }, Heat];
  /** The chunks that touch the boxes, as a file for `--selection`. */
  selection: [{ boxes: Box[] }, SavedFile];
}

export type RequestName = keyof Requests;
export type Arguments<Name extends RequestName> = Requests[Name][0];
export type Reply<Name extends RequestName> = Requests[Name][1];

export interface Progress {
  /** In any unit. `total` is 0 if it is not known. */
  done: number;
  total: number;
  /** The file that is being read, or empty. */
  file: string;
}

export interface Listeners {
  /** Rejects the request at once, as `cancelled`. Edits are too quick to be cancelled. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** What did not end the work, such as a damaged chunk or what a format cannot hold. */
  onProblem?: (problem: Problem) => void;
  onRows?: (rows: TableRow[]) => void;
}

/** `startEngine` in worker/client.ts makes one. The tree, the map and tables do not wait for each other. */
export interface Engine {
  request<Name extends RequestName>(
    name: Name,
    args: Arguments<Name>,
    listeners?: Listeners,
  ): Promise<Reply<Name>>;
}
