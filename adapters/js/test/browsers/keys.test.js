// Real key events, from the X server to the guest. KEYWIRE_BROWSER names the browser's command.
import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { openDesktop } from "./desktop.js";

const BROWSER = process.env.KEYWIRE_BROWSER ?? "firefox-esr";
/** Only a failing test waits this long. */
const TIMEOUT_MS = 120_000;

/** X's numbers, because xdotool adds modifiers of its own to some names. */
const KEYCODES = {
  Q: 24,
  A: 38,
  ControlLeft: 37,
  ShiftLeft: 50,
  ShiftRight: 62,
  AltLeft: 64,
  F2: 68,
  F5: 71,
  F10: 76,
  Tab: 23,
  ControlRight: 105,
  AltRight: 108,
  Menu: 135,
};
const CLICKS = {
  "click-screen": "mousemove 300 500 click 1",
  "click-field": "mousemove 300 180 click 1",
  "right-click": "mousemove 300 500 click 3",
};

// Each row is what it shows, the fingers, and the page's reports. The layout is German, for AltGr.
const STEPS = `
  a click gives the focus | click-screen A | 1e 9e
  the browser's own keys go to the guest | Tab F5 AltLeft A | f 8f 3f bf 38 b8 1e 9e
  one Shift outlasts the other | +ShiftLeft ShiftRight A -ShiftLeft | 2a 36 b6 1e 9e aa
  AltGr stays down over a key | +AltRight Q -AltRight | e0 38 10 90 e0 b8
  a Ctrl ahead of AltGr is real | +ControlLeft AltRight -ControlLeft | 1d e0 38 e0 b8 9d
  Shift+F10 and Menu open no menu | +ShiftLeft F10 -ShiftLeft Menu A | 2a 44 c4 aa 1e 9e
  the mouse still opens one | right-click | menu
  a key shows a lost release | ControlRight A | e0 1d e0 9d 1e 9e
  so does the pointer | ControlRight click-screen | e0 1d e0 9d
  the focus takes the keys with it | +ControlLeft click-field | 1d 9d
  a field keeps its keys | -ControlLeft Q | field:q
  and gives them back | click-screen A | 1e 9e
  a removed element leaves no key down | F2 | 3c bc`;

test(`attach in ${BROWSER}`, async (t) => {
  const reports = [];
  const run = await openDesktop(t, BROWSER, await serve(t, reports));
  await run("setxkbmap", "de");
  // The window may not be on the screen yet, nor the page loaded.
  await until(async () => {
    await run("xdotool", "mousemove 300 490 mousemove 300 500");
    return reports.length > 0;
  });
  assert.deepEqual(reports.splice(0), ["pointer"]);
  // With no window manager, nothing else gives a window the focus.
  await run("xdotool", `search --onlyvisible --class ${BROWSER} windowfocus --sync`);

  for (const row of STEPS.trim().split("\n")) {
    const [what, fingers, wanted] = row.split("|").map((cell) => cell.trim());
    await run("xdotool", fingers.split(" ").map(xdotoolWords).join(" "));
    await until(() => reports.length >= wanted.split(" ").length);
    assert.equal(`${what}: ${reports.splice(0).join(" ")}`, `${what}: ${wanted}`);
  }
});

/** `+Key` is a press, `-Key` a release and `Key` both. */
function xdotoolWords(word) {
  const verb = { "+": "keydown", "-": "keyup" }[word[0]] ?? "key";
  return CLICKS[word] ?? `${verb} ${KEYCODES[word.replace(/^[+-]/, "")]}`;
}

/** Gives up in silence, so that the assertion after it can say what came. */
async function until(condition) {
  const end = performance.now() + TIMEOUT_MS;
  while (!(await condition()) && performance.now() < end) await sleep(50);
}

/** Serves the page and the module until the test ends, and refuses everything else. */
async function serve(test, reports) {
  const module = new URL("../../target/module/", import.meta.url);
  const files = new Map([
    ...["page.html", "page.js"].map((name) => [`/${name}`, new URL(name, import.meta.url)]),
    ...fs.readdirSync(module).map((name) => [`/module/${name}`, new URL(name, module)]),
  ]);
  const server = http.createServer(async (request, response) => {
    if (request.url === "/report") {
      reports.push(await text(request));
      response.end();
    } else if (files.has(request.url)) {
      const type = path.extname(request.url) === ".js" ? "text/javascript" : "text/html";
      response.setHeader("Content-Type", type).end(fs.readFileSync(files.get(request.url)));
    } else {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  test.after(() => server.close().closeAllConnections());
  return new URL(`http://127.0.0.1:${server.address().port}/page.html`);
}
