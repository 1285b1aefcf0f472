// The built packages, loaded as a user loads them.
import { execFileSync } from "node:child_process";
import { PACKAGES, manifestOf } from "./package.js";
import { newEmulator, SEABIOS } from "../v86/test/guest.js";

/** Only a script inside a package can ask Node where the package's own name leads. */
export function load(entry) {
  const { built } = PACKAGES.find((it) => manifestOf(it.built).name === entry.split("/")[0]);
  const script = `console.log(await import.meta.resolve(${JSON.stringify(entry)}))`;
  const words = ["--experimental-import-meta-resolve", "--input-type=module", "-e", script];
  return import(execFileSync(process.execPath, words, { cwd: built }).toString().trim());
}

/** Plugs into a new emulator, which `owner.after` is given the ending of. */
export function plugIntoNew(owner, { plugIn }, options) {
  return plugIn(newEmulator(owner, SEABIOS).emulator, options);
}
