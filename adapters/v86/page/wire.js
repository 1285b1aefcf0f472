// The table of the last bytes on the two cables.
/** @import { Frame } from "../src/in-process.js" */
import { element } from "./dom.js";

const ROWS = 16;
const body = element("frames", HTMLTableSectionElement);

export function clearFrames() {
  body.replaceChildren();
}

/** @param {Frame[]} frames */
export function showFrames(frames) {
  frames.slice(-ROWS).forEach(addRow);
  while (body.rows.length > ROWS) body.deleteRow(-1);
}

/** @param {Frame} frame */
function addRow({ time, wire, direction, value, meaning, faults }) {
  const row = body.insertRow(0);
  // The controller cuts one device off whenever the other speaks, which is no fault.
  const isAborted = faults.some((fault) => fault.startsWith("aborted"));
  row.className = isAborted ? "aborted" : faults.length > 0 ? "damaged" : direction;
  const cells = [
    (time / 1e9).toFixed(3),
    direction === "to-host" ? `${wire} → PC` : `PC → ${wire}`,
    value?.toString(16).toUpperCase().padStart(2, "0") ?? "",
    meaning || faults.join(", "),
  ];
  cells.forEach((text) => row.insertCell().append(text));
}
