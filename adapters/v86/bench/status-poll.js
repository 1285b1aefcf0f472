// What a read of port 0x64 costs through Keywire, against v86's own PS/2 device: for a guest that
// polls in a tight loop, and for the port handler alone. The keyboard is idle.
import { createRequire } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker, isMainThread, parentPort, workerData } from "node:worker_threads";
import { once } from "node:events";
import { V86 } from "v86";
import { plugIn } from "../src/in-process.js";

const ROUNDS = 7;
const HANDLER_POLLS = 20_000_000;
const REGISTER_EBX = 3;

if (isMainThread) {
  const own = await inWorker("own");
  const keywire = await inWorker("keywire");
  console.log("ns of CPU time a poll     v86  Keywire  ratio");
  for (const work of Object.keys(own)) {
    const figures = [own[work], keywire[work], keywire[work] / own[work]];
    console.log(work.padEnd(20) + figures.map((value) => value.toFixed(2).padStart(8)).join(""));
  }
} else {
  parentPort.postMessage(await measure(workerData === "keywire"));
}

/** Each device gets a V8 of its own, so that neither is compiled with the other's profile. */
async function inWorker(device) {
  const [result] = await once(
    new Worker(new URL(import.meta.url), { workerData: device }),
    "message",
  );
  return result;
}

async function measure(withKeywire) {
  const emulator = new V86({
    wasm_path: createRequire(import.meta.url).resolve("v86/build/v86.wasm"),
    net_device: { type: "none" },
    memory_size: 32 << 20,
    bios: { buffer: pollingBios() },
  });
  await new Promise((resolve) => emulator.add_listener("emulator-loaded", resolve));
  if (withKeywire) await plugIn(emulator);
  const cpu = emulator.v86.cpu;

  await emulator.run();
  await sleep(1000);
  const guest = await medianCost(async () => {
    const before = cpu.reg32[REGISTER_EBX];
    await sleep(300);
    return (cpu.reg32[REGISTER_EBX] - before) >>> 0;
  });
  await emulator.stop();
  const handler = await medianCost(() => pollHandler(cpu.io));
  await emulator.destroy();
  return { "guest loop": guest, "port handler": handler };
}

function pollHandler(io) {
  const status = io.port_read8(0x64);
  let polls = 0;
  while (polls < HANDLER_POLLS && io.port_read8(0x64) === status) polls++;
  return polls;
}

async function medianCost(poll) {
  const costs = [];
  for (let round = 0; round < ROUNDS; round++) {
    const start = process.cpuUsage();
    const polls = await poll();
    const { user, system } = process.cpuUsage(start);
    costs.push(((user + system) * 1000) / polls);
  }
  return costs.sort((a, b) => a - b)[ROUNDS >> 1];
}

/** Jumps to RAM, where v86 compiles code, having stored there: in al, 64h; inc ebx; jmp back. */
function pollingBios() {
  const store = (address, ...bytes) => [0xc7, 0x06, address, 0x10, ...bytes]; // mov [10xxh], word
  const rom = new Uint8Array(1 << 16);
  rom.set([
    ...store(0, 0xe4, 0x64),
    ...store(2, 0x66, 0x43),
    ...store(4, 0xeb, 0xfa),
    ...[0xea, 0x00, 0x10, 0x00, 0x00], // jmp 0:1000h
  ]);
  rom.set([0xea, 0x00, 0x00, 0x00, 0xf0], 0xfff0); // jmp F000h:0
  return rom.buffer;
}
