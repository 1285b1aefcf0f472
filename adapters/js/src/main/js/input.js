/** @import * as Api from "./index.js" */
/** @import { Link } from "./link.js" */
import { catalogue } from "./catalogue.js";
import { forward } from "./link.js";

/** The call that types each, and its arguments. @type {WeakMap<object, [string, ...unknown[]]>} */
const callsToType = new WeakMap();

/** @type {typeof Api.Keystrokes} */
export const Keystrokes = {
  ofText: (text, layout = "us") => keystrokes("Keystrokes.ofText", "type", text, layout),
  parse: (text, layout = "us") => keystrokes("Keystrokes.parse", "typeWithBraces", text, layout),
};

/** @type {(measure: string, type: string, text: string, layout: string) => Api.Keystrokes} */
function keystrokes(measure, type, text, layout) {
  const { size, pauseTime } = catalogue.call(measure, text, layout);
  const made = { size: () => size, pauseTime: () => pauseTime };
  callsToType.set(made, [type, text, layout]);
  return made;
}

/** @type {(link: Link, prefix: string, text: string | Api.Keystrokes, layout?: string) => void} */
export function typeInto(link, prefix, text, layout = "us") {
  const [name, ...args] = callsToType.get(Object(text)) ?? ["type", text, layout];
  link.call(prefix + name, ...args);
}

/** @type {(link: Link) => Api.Input} */
export function inboxOf(link) {
  return {
    ...forward(link, "inbox.", [
      "keyDown",
      "keyUp",
      "tap",
      "releaseAll",
      "cancelTyping",
      "mouseButton",
    ]),
    type: (text, layout) => typeInto(link, "inbox.", text, layout),
    moveMouse: (dx, dy, dz = 0) => link.call("inbox.moveMouse", dx, dy, dz),
  };
}
