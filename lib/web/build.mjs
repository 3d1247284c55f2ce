// Bundles the page and its worker into a folder: node build.mjs FOLDER
import { build } from "esbuild";

const [outdir] = process.argv.slice(2);
if (!outdir) throw new Error("usage: node build.mjs FOLDER");

const common = { outdir, bundle: true, minify: true, target: "es2022", logLevel: "warning" };
const source = (path) => `${import.meta.dirname}/src/${path}`;

await Promise.all([
  // A classic script also runs from a file: address, where it can say that it needs a server.
  build({
    ...common,
    format: "iife",
    loader: { ".html": "copy", ".svg": "copy" },
    entryPoints: {
      page: source("page/main.tsx"),
      style: source("page/styles/all.css"),
      index: source("page/index.html"),
      icon: source("page/icon.svg"),
    },
  }),
  build({ ...common, format: "esm", entryPoints: { worker: source("worker/main.ts") } }),
]);
