/** @import * as Api from "./in-process.js" */
import { Device } from "./device.js";
import { LocalController } from "./local-controller.js";
import { checkPluggable, chooseParts, holdAtReset, startFor } from "./plug.js";

export * from "../target/keywire/index.js";

/** @type {typeof Api.plugIn} */
export async function plugIn(emulator, { onLeds, ...parts } = {}) {
  /** @type {Set<Function>} */
  const listeners = new Set();
  /** Later, so that a listener cannot throw inside v86's processor. @param {number} lights */
  const tell = (lights) => listeners.forEach((listener) => queueMicrotask(() => listener(lights)));
  if (onLeds !== undefined) listeners.add(checkListener(onLeds));
  const chosen = chooseParts(parts, ["onLeds"]);
  const { wasRunning, prepared: controller } = await holdAtReset(
    emulator,
    () => new LocalController({ start: startFor(emulator, chosen), ...chosen, onLeds: tell }),
  );

  /** @type {Api.V86Keywire} */
  const keywire = Object.assign(controller.keywire, controller.keywire.inbox(), {
    /** @type {(event: string, listener: Function) => Api.V86Keywire} */
    on(event, listener) {
      checkListener(listener);
      if (event === "leds") listeners.add(listener);
      else if (event !== "error") throw new RangeError(`unknown event ${event}; there is leds`);
      return keywire;
    },
    /** @type {Api.V86Keywire["off"]} */
    off(event, listener) {
      if (event === "leds") listeners.delete(listener);
      return keywire;
    },
  });

  checkPluggable(emulator);
  new Device(emulator, (pins) => controller.connect(pins));
  if (wasRunning) await emulator.run();
  return keywire;
}

/** @param {Function} listener */
function checkListener(listener) {
  if (typeof listener !== "function") throw new TypeError("a listener must be a function");
  return listener;
}
