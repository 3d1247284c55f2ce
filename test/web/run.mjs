// Runs the page's tests: node run.mjs PAGE_FOLDER [PART_OF_A_NAME...]
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const [folder, ...wanted] = process.argv.slice(2);
if (!folder) throw new Error("usage: node run.mjs PAGE_FOLDER [PART_OF_A_NAME...]");

// The tests use the packages of lib/web, so they are compiled into a file among those.
const web = resolve(import.meta.dirname, "../../lib/web");
const outfile = `${web}/node_modules/.cache/tests.mjs`;
const files = readdirSync(import.meta.dirname).filter((name) => name.endsWith("_test.ts"));
const imports = files.map((name) => `import "./${name}";`).join("");
await createRequire(`${web}/`)("esbuild").build({
  stdin: {
    contents: `${imports} export { runTests } from "./support/runner";`,
    resolveDir: import.meta.dirname,
  },
  outfile,
  bundle: true,
  packages: "external",
  tsconfigRaw: {},
  platform: "node",
  format: "esm",
  sourcemap: "inline",
});

process.setSourceMapsEnabled(true);
const { runTests } = await import(outfile);
const engineTests = `${import.meta.dirname}/engine.test.mjs`;
process.exit((await runTests(resolve(folder), engineTests, wanted)) ? 0 : 1);
