#!/usr/bin/env node
// Serves the page on 127.0.0.1. The user's BIOS and disk never leave the browser.
import fs from "node:fs";
import http from "node:http";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
const FOLDERS = ["page", "src", "target/keywire"];
const SEABIOS_FOLDERS = [
  "/usr/share/seabios",
  "/usr/share/qemu",
  "/usr/local/share/qemu",
  "/opt/homebrew/share/qemu",
];

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".wasm": "application/wasm",
};

try {
  const { values } = parseArgs({
    options: { port: { type: "string" }, help: { type: "boolean" } },
  });
  if (values.help)
    console.log("Usage: keywire-v86 [--port 8042]\nServes a PC in a page, on 127.0.0.1.");
  else serve(readPort(values.port ?? "8042"), findFiles());
} catch (error) {
  fail(error instanceof Error ? error.message.split("\n")[0] : String(error));
}

/** @param {string} text */
function readPort(text) {
  if (/^\d+$/.test(text) && Number(text) <= 0xffff) return Number(text);
  throw new Error(`--port takes 0 to 65535, not ${JSON.stringify(text)}`);
}

/** Nothing but these is served. */
function findFiles() {
  const v86 = path.dirname(createRequire(import.meta.url).resolve("v86/build/v86.wasm"));
  const files = new Map([
    ["/", path.join(PACKAGE, "page/index.html")],
    ["/v86/libv86.mjs", path.join(v86, "libv86.mjs")],
    ["/v86/v86.wasm", path.join(v86, "v86.wasm")],
  ]);
  for (const folder of FOLDERS) {
    for (const name of fs.readdirSync(path.join(PACKAGE, folder))) {
      files.set(`/${folder}/${name}`, path.join(PACKAGE, folder, name));
    }
  }
  for (const name of ["bios.bin", "vgabios-stdvga.bin"]) {
    const file = SEABIOS_FOLDERS.map((folder) => path.join(folder, name)).find(fs.existsSync);
    if (file) files.set(`/seabios/${name}`, file);
  }
  return files;
}

/** @type {(port: number, files: Map<string, string>) => void} */
function serve(port, files) {
  const server = http.createServer(async (request, response) => {
    const file = files.get(request.url?.replace(/\?.*/, "") ?? "");
    const bytes = file && (await fs.promises.readFile(file).catch(() => undefined));
    if (!file || !bytes) return response.writeHead(404).end();
    const type = TYPES[path.extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "Content-Type": type, "Cache-Control": "no-cache" }).end(bytes);
  });
  server.on("error", (error) => fail(`${error.message}; choose another port with --port`));
  server.listen(port, "127.0.0.1", () => {
    const address = /** @type {import("node:net").AddressInfo} */ (server.address());
    console.log(`Open http://127.0.0.1:${address.port}/ in a browser. Ctrl+C stops this.`);
  });
}

/** @param {string} message */
function fail(message) {
  console.error(`keywire: ${message}`);
  process.exit(2);
}
