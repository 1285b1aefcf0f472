// Puts the jar and the licence in the package while `npm pack` runs, so that it works anywhere.
import fs from "node:fs";
import { findJar } from "../src/server.js";

const jar = new URL("../keywire.jar", import.meta.url);
const licence = new URL("../LICENSE", import.meta.url);

[jar, licence].forEach((file) => fs.rmSync(file, { force: true }));
if (process.env.npm_lifecycle_event === "prepack") {
  await import("../src/in-process.js"); // Fails unless Maven has built the module.
  fs.copyFileSync(findJar(), jar);
  fs.copyFileSync(new URL("../../../LICENSE", import.meta.url), licence);
}
