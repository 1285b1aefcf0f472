/** @import { Layout, V86Keywire } from "../src/in-process.js" */
import { V86 } from "v86";
import { Analyser, plugIn } from "../src/in-process.js";
import { attempt, element } from "./dom.js";
import { chosenImages, chosenParts, showSetUp } from "./set-up.js";
import { clearFrames, showFrames } from "./wire.js";

const MEMORY = 512 << 20;
const REFRESH_MS = 100;

const screen = element("screen", HTMLElement);
const text = element("text", HTMLTextAreaElement);
const startButton = element("start", HTMLButtonElement);

/** @type {{ emulator: V86, keywire: V86Keywire, analyser: Analyser, detach(): void } | undefined} */
let pc;

onClick("type", (keywire) => {
  keywire.type(text.value, /** @type {Layout} */ (element("layout", HTMLSelectElement).value));
  text.value = "";
});
onClick("cancel", (keywire) => keywire.cancelTyping());
onClick("reboot", (keywire) => keywire.tap("ControlLeft+AltLeft+Delete"));
onClick("capture", () => screen.requestPointerLock());
// v86 keeps a click from doing this.
screen.addEventListener("mousedown", () => screen.focus());
// v86 hears only of events over its screen, so a button let go elsewhere would stay down.
screen.addEventListener("pointerdown", ({ pointerId }) => {
  if (!document.pointerLockElement) screen.setPointerCapture(pointerId);
});
setInterval(refresh, REFRESH_MS);
await showSetUp(switchOn);

async function switchOn() {
  if (startButton.disabled) return;
  startButton.disabled = true;
  try {
    await boot(await chosenImages());
  } finally {
    startButton.disabled = false;
  }
  element("welcome", HTMLElement).hidden = true;
  element("input", HTMLFieldSetElement).disabled = false;
  startButton.textContent = "Switch off and on, with this set-up";
  screen.hidden = false;
  screen.focus();
}

/** @param {Awaited<ReturnType<typeof chosenImages>>} images */
async function boot(images) {
  pc?.detach();
  await pc?.emulator.destroy();
  pc = undefined;
  clearFrames();
  const emulator = new V86({
    ...images,
    wasm_path: "/v86/v86.wasm",
    memory_size: MEMORY,
    screen: { container: screen },
    // Keywire takes the keys itself. v86 would take them from the whole window.
    disable_keyboard: true,
    autostart: false,
  });
  const keywire = await plugIn(emulator, chosenParts());
  pc = { emulator, keywire, analyser: new Analyser(keywire), detach: keywire.attach(screen) };
  await emulator.run();
}

function refresh() {
  if (!pc) return;
  showFrames(pc.analyser.take());
  const lights = pc.keywire.workbench().leds();
  for (const light of document.querySelectorAll(".light")) {
    light.classList.toggle("on", Boolean(lights & Number(light.getAttribute("data-bit"))));
  }
  element("cancel", HTMLElement).hidden = !pc.keywire.isTyping();
  element("focus", HTMLElement).textContent = document.pointerLockElement
    ? "Your keys and mouse go to the PC. Esc gives the mouse back."
    : document.activeElement === screen
      ? "Your keys go to the PC, until you click elsewhere."
      : "Click the screen to type on the PC.";
}

/** @type {(id: string, action: (keywire: V86Keywire) => unknown) => void} */
function onClick(id, action) {
  element(id, HTMLButtonElement).addEventListener("click", () =>
    attempt(async () => {
      if (pc) await action(pc.keywire);
      screen.focus();
    }),
  );
}
