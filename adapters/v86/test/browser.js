import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** Serves the page and opens it in the Chromium on the path, until the test ends. */
export async function openPage(test) {
  const serve = fileURLToPath(new URL("../page/serve.js", import.meta.url));
  const server = spawn(process.execPath, [serve, "--port=0"]);
  test.after(() => server.kill());
  const [url] = /http:\S+/.exec(await once(server.stdout, "data"));
  const browser = await chromium.launch({
    executablePath: process.env.PATH.split(path.delimiter)
      .map((folder) => path.join(folder, "chromium"))
      .find(fs.existsSync),
    args: ["--disable-gpu", "--disable-quic"],
  });
  test.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1366, height: 800 } });
  page.setDefaultTimeout(120_000);
  await page.goto(url);
  return page;
}
