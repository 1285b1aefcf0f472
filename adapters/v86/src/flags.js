import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { PC_OPTIONS } from "../target/keywire/options.js";

/**
 * Gives `start` these options as the flags of `keywire serve`. A ROM is in a file until it is done.
 *
 * @template T
 * @param {Record<string, unknown>} options
 * @param {(flags: string[]) => Promise<T>} start
 */
export async function withFlags(options, start) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "keywire-"));
  try {
    const flags = PC_OPTIONS.filter(({ name }) => name in options).map(({ name, id, kind }) => {
      const value = options[name];
      if (kind === "byte" && typeof value === "number") return `--${id}=${value.toString(16)}`;
      if (kind !== "rom") return `--${id}=${value}`;
      if (!(value instanceof Uint8Array)) throw new TypeError(`${name} must be a Uint8Array`);
      fs.writeFileSync(path.join(folder, name), value);
      return `--${id}=${path.join(folder, name)}`;
    });
    return await start(flags);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
