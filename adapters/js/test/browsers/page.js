// Attaches a PC to the page, and tells the server each byte that the guest reads.
import { Keywire } from "/module/index.js";

const pc = new Keywire({ start: "booted" });
const screen = document.getElementById("screen");
pc.attach(screen);

let sent = Promise.resolve();
const report = (word) => (sent = sent.then(() => fetch("/report", { method: "POST", body: word })));

/** Time passes only with events, so that a slow machine makes no repeats. */
function runGuest() {
  for (let step = 0; step < 40; step++) {
    pc.advanceTo(pc.now() + 1e6);
    if (pc.readPort(0x64) & 1) report(pc.readPort(0x60).toString(16));
  }
}

for (const type of ["keydown", "keyup", "focusout", "pointerdown"]) {
  addEventListener(type, (event) => event.repeat || runGuest());
}
addEventListener("pointermove", () => report("pointer"), { once: true });
addEventListener("input", (event) => report(`field:${event.data}`));
addEventListener("contextmenu", (event) => {
  if (!event.defaultPrevented) report("menu");
  event.preventDefault();
});

// These play a desktop that keeps right Ctrl's release, and a page that drops its focused element.
addEventListener(
  "keyup",
  (event) => event.code === "ControlRight" && event.stopPropagation(),
  true,
);
addEventListener("keydown", (event) => event.code === "F2" && screen.remove());
