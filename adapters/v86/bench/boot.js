// The CPU time of a whole Node process that boots to GRUB and types a line, with v86's own PS/2
// device and with Keywire. GRUB polls while it waits, so both are given keys at the same pace.
import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { Guest, SEABIOS, grubDisk, newEmulator } from "../test/guest.js";

const ROUNDS = 9;
const KEY_DELAY_MS = 50;
const device = process.argv[2];

if (device) {
  console.log(await measure());
  process.exit();
}

const times = { v86: [], keywire: [] };
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, list] of Object.entries(times)) {
    list.push(Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name])));
  }
}
const [own, ours] = Object.values(times).map((list) => list.sort((a, b) => a - b)[ROUNDS >> 1]);
console.log(
  `CPU ms to boot and type: v86 ${own}, Keywire ${ours}, ratio ${(ours / own).toFixed(3)}`,
);

async function measure() {
  const endings = [];
  const scope = { after: (ending) => endings.push(ending) };
  const { emulator, loaded } = newEmulator(scope, { ...SEABIOS, hda: grubDisk(scope) });
  await loaded;
  if (device === "keywire") await (await import("../src/in-process.js")).plugIn(emulator);
  await emulator.run();
  const guest = new Guest(emulator);
  await guest.shows("grub>");
  for (const character of "echo a line 'of' text\n") {
    await emulator.keyboard_send_text(character);
    await sleep(KEY_DELAY_MS);
  }
  await guest.shows("a line of text");
  const { user, system } = process.cpuUsage();
  await Promise.all(endings.map((ending) => ending()));
  return Math.round((user + system) / 1000);
}
