// Serves the page on loopback as any static host would: from a subfolder, with no special header.
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

const types: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Returns the page's address. */
export async function serve(folder: string): Promise<string> {
  const names = readdirSync(folder);
  const server = createServer((request, response) => {
    const name = request.url?.replace(/^\/nbtflow\//, "") || "index.html";
    if (!names.includes(name)) return response.writeHead(404).end();
    const headers = { "content-type": types[extname(name)] ?? "text/plain" };
    return response.writeHead(200, headers).end(readFileSync(join(folder, name)));
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/nbtflow/`;
}
