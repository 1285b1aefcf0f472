/** @import * as Api from "./index.js" */
/** @import { Handle } from "./core.js" */
/** @import { Link } from "./link.js" */
import * as core from "./core.js";
import { forward } from "./link.js";

/** @type {(link: Link) => Api.Workbench} */
export function workbenchOf(link) {
  /** @type {WeakMap<Api.Probe, Handle>} */
  const probes = new WeakMap();
  return {
    ...forward(link, "workbench.", [
      "peekPort",
      "setKeyLock",
      "leds",
      "scanCodeSet",
      "bufferedBytes",
      "isScanning",
      "isKeyboardHalted",
      "usesXtFrames",
      "isClosed",
      "isGhost",
      "setContact",
      "setBounce",
      "setSelfTestFails",
      "temperature",
      "setTemperature",
      "thermometerState",
      "wires",
      "isReplaying",
    ]),
    controller: () => controllerOf(link),
    keyboardFaults: () => faultsOf(link, "workbench.keyboardFaults."),
    mouseFaults: () => faultsOf(link, "workbench.mouseFaults."),
    attach(probe) {
      if (!probe?.lines && !probe?.irq) {
        throw new TypeError("a probe must be an object with the methods lines or irq");
      }
      const handle =
        probes.get(probe) ?? core.newProbe(link.callbacks(probe, { lines() {}, irq() {} }));
      probes.set(probe, handle);
      core.attach(link.handle(), handle);
    },
    detach(probe) {
      const handle = probes.get(probe);
      if (handle) core.detach(link.handle(), handle);
    },
    replay(capture) {
      const rows = [...capture].map((sample) => [sample?.time, sample?.clock, sample?.data]);
      core.replay(link.handle(), rows);
    },
  };
}

/** @type {(link: Link) => Api.ControllerView | undefined} */
function controllerOf(link) {
  const view = forward(link, "workbench.controller.", [
    "commandByte",
    "inputBuffer",
    "inputPort",
    "outputPort",
    "isInPs2Mode",
    "isKeyLockOn",
  ]);
  return view.commandByte() === undefined ? undefined : view;
}

/** @type {(link: Link, prefix: string) => Api.Faults} */
function faultsOf(link, prefix) {
  // Throws now, as Java does, if there is no such cable.
  link.call(`${prefix}isPlugged`);
  return forward(link, prefix, [
    "unplug",
    "plugIn",
    "isPlugged",
    "stick",
    "flipBit",
    "stall",
    "mend",
  ]);
}
