import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { grubDisk, temporaryFolder } from "./guest.js";

const adapter = fileURLToPath(new URL("..", import.meta.url));

test("the manual's example runs on the packed adapter, installed elsewhere", (t) => {
  const folder = temporaryFolder(t);
  const { KEYWIRE_JAR, ...env } = process.env;
  const run = (cwd, program, ...words) =>
    execFileSync(program, words, { cwd, env, stdio: "pipe", timeout: 180_000 }).toString();
  run(adapter, "npm", "pack", "--pack-destination", folder);
  const tarball = `./${fs.readdirSync(folder)[0]}`;
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  // v86 comes from our own copy, so that the test needs no network.
  const v86 = path.join(adapter, "node_modules/v86");
  run(folder, "npm", "install", "--offline", "--no-audit", tarball, v86);
  const manual = fs.readFileSync(path.join(adapter, "../../docs/v86.md"), "utf8");
  fs.writeFileSync(path.join(folder, "example.mjs"), /```js\n(.*?)```/s.exec(manual)[1]);
  fs.writeFileSync(path.join(folder, "grub.img"), new Uint8Array(grubDisk(t).buffer));

  const screen = run(folder, process.execPath, "example.mjs");

  assert.match(screen, /^Hello from the wire/m);
});
