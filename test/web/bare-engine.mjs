// The built engine in Chromium without the page's front end, for its tests and the benchmark.
import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { basename, delimiter, extname, join } from "node:path";

const web = join(import.meta.dirname, "../../lib/web");
const require = createRequire(join(web, "package.json"));

const barePage = `<!doctype html><link rel="icon" href="data:,">
<input id="file" type="file"><input id="folder" type="file" webkitdirectory>
<script src="client.js"></script>`;

/** `url` serves the folder, and `url + "bare.html"` a page that has only `engine`. */
export async function serveEngine(folder) {
  const { outputFiles } = await require("esbuild").build({
    stdin: {
      contents: `import { startEngine } from "./src/worker/client"; self.engine = startEngine();`,
      resolveDir: web,
    },
    bundle: true,
    write: false,
  });
  const own = { "bare.html": barePage, "client.js": outputFiles[0].text };
  const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
  const server = createServer(async (request, response) => {
    const name = basename(request.url) || "index.html";
    const body = own[name] ?? (await readFile(join(folder, name)).catch(() => undefined));
    response.writeHead(body ? 200 : 404, { "content-type": types[extname(name)] ?? "" }).end(body);
  });
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  const onPath = process.env.PATH.split(delimiter).map((bin) => join(bin, "chromium"));
  const browser = await require("playwright-core").chromium.launch({
    executablePath: process.env.NBTFLOW_CHROMIUM ?? onPath.find(existsSync),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
  return {
    browser,
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => Promise.all([browser.close(), server.close()]),
  };
}

/** Puts the file or folder into `source` of the bare page, as a user's choice would. */
export async function choose(page, path) {
  const input = (await stat(path)).isDirectory() ? "#folder" : "#file";
  await page.setInputFiles(input, path, { timeout: 0 });
  await page.$eval(input, (element) => {
    const files = [...element.files].map((file) => ({
      path: file.webkitRelativePath || file.name,
      file,
    }));
    self.source = { kind: "files", files };
    element.value = "";
  });
}

/** The reply, or `{failure, text}`, with its `rows` and `problems`. Bytes become a Buffer. */
export async function request(page, name, args = {}) {
  const json = await page.evaluate(
    async ([name, args]) => {
      const heard = { streamed: [], problems: [] };
      const reply = await self.engine
        .request(name, args ?? self.source, {
          onRows: (rows) => heard.streamed.push(...rows),
          onProblem: (problem) => heard.problems.push(problem.text),
        })
        .catch((error) => ({ failure: error.kind, text: error.message }));
      const spell = (bytes) => btoa(Array.from(bytes, (b) => String.fromCharCode(b)).join(""));
      return JSON.stringify({ ...heard, ...reply }, (_, value) =>
        ArrayBuffer.isView(value) ? { base64: spell(value) } : value,
      );
    },
    [name, args],
  );
  return JSON.parse(json, (_, value) =>
    value?.base64 === undefined ? value : Buffer.from(value.base64, "base64"),
  );
}

export async function open(page, path) {
  await choose(page, path);
  return request(page, "open", null);
}
