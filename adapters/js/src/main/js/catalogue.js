/** @import * as Api from "./index.js" */
import * as core from "./core.js";
import { Link, forward } from "./link.js";

export const catalogue = new Link(core.newCatalogue);

/** @type {typeof Api.Key} */
export const Key = forward(catalogue, "Key.", [
  "values",
  "parse",
  "find",
  "usbUsage",
  "fromUsbUsage",
  "fromSet1",
]);

/** @type {typeof Api.Z88Key} */
export const Z88Key = forward(catalogue, "Z88Key.", ["values", "parse", "of"]);

/** @type {typeof Api.Machine} */
export const Machine = forward(catalogue, "Machine.", ["values"]);

/** @type {typeof Api.KeyboardModel} */
export const KeyboardModel = forward(catalogue, "KeyboardModel.", ["values", "keyFor"]);

/** @type {typeof Api.InputPort} */
export const InputPort = catalogue.call("InputPort");

/** @type {typeof Api.Switches} */
export const Switches = {
  ...catalogue.call("Switches"),
  ...forward(catalogue, "Switches.", ["floppyDrives"]),
};
