// Gets what `npm start` needs and a new checkout lacks.
import { spawnSync } from "node:child_process";
import fs from "node:fs";

if (!fs.existsSync("node_modules/v86")) {
  run("npm ci --no-audit --no-fund");
}
if (fs.existsSync("../js/pom.xml") && !fs.existsSync("target/keywire/core.js")) {
  run("mvn -q -B -f ../../pom.xml -Dmaven.test.skip=true -pl adapters/js -am package");
}

/** @param {string} command */
function run(command) {
  console.error(`keywire: running ${command}`);
  if (spawnSync(command, { shell: true, stdio: "inherit" }).status !== 0) process.exit(2);
}
