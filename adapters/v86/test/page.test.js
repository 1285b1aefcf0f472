import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { driveFor, slotFor } from "../page/images.js";
import { openPage } from "./browser.js";
import { BOCHS_BIOS, SEABIOS, echoFloppy, grubDisk } from "./guest.js";

test("the page, in Chromium", async (t) => {
  const page = await openPage(t);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  const shows = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
  const pick = (slot, name, buffer) => page.setInputFiles(slot, { name, mimeType: "", buffer });
  const sector = Buffer.from(echoFloppy(t).buffer, 0, 512);

  await t.test("says what is missing or wrong", async () => {
    await page.click("#start");
    await shows("#problem", /Choose .*a disk first/);
    await pick("#disk", "<b>GAME</b>.EXE", Buffer.from("MZ"));
    await shows("#problem", "<b>GAME</b>.EXE is not a disk");
    await page.selectOption("#keyboard", "model-f-xt");
    await shows("#note", "only XT frames");
    await page.selectOption("#keyboard", "generic");
  });

  await t.test("gives real key events to a guest under SeaBIOS", async () => {
    await page.setInputFiles("#bios", SEABIOS.bios.url);
    await pick("#disk", "echo.bin", sector);
    await shows("output", "echo.bin");
    await page.click("#start");
    await shows("#screen", "READY");

    for (const key of ["Shift+KeyH", "KeyI", "Shift+KeyA"]) await page.keyboard.press(key);

    await shows("#screen", "READY HiA");
  });

  await t.test("lets go of keys with the focus, and types what is pasted", async () => {
    await page.keyboard.down("Shift");
    await page.fill("#text", "pasted 1");
    await page.keyboard.up("Shift");
    await page.click("#type");

    await shows("#screen", "READY HiApasted 1");
  });

  await t.test("gives it the mouse", async () => {
    await page.hover("#screen");
    await page.mouse.down({ button: "right" });
    await shows("#screen", /\[.A....\]\s*$/);

    await page.hover("h1");
    await page.mouse.up({ button: "right" });

    await shows("#screen", /\[.A....\].*\[.8....\]\s*$/s);
  });

  await t.test("boots a disk that is dropped on it", async () => {
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const dropped = new DataTransfer();
        dropped.items.add(new File([new Uint8Array(bytes)], "dropped.img"));
        return dropped;
      },
      [...Buffer.from(sector.toString("latin1").replace("READY", "AGAIN"), "latin1")],
    );
    await page.dispatchEvent("body", "drop", { dataTransfer });
    await shows("#screen", "AGAIN");

    await page.keyboard.press("KeyB");

    await shows("#screen", "AGAIN b");
  });

  await t.test("lights Caps Lock", async () => {
    await page.keyboard.press("CapsLock");
    await page.keyboard.press("KeyC");

    await shows(".light.on", "Caps Lock");
    await shows("#frames tr", /PC → keyboard\s*ED/);
    await shows("#screen", "AGAIN bC");
  });

  await t.test("shows graphics", async () => {
    const mode13h = Buffer.from(sector).fill(Buffer.from("b81300cd10f4ebfd", "hex"), 0, 8);
    await pick("#disk", "graphics.bin", mode13h);
    await shows("output", "graphics.bin");

    await page.click("#start");

    await page.locator("#screen canvas[width='320']").waitFor({ state: "visible" });
  });

  assert.deepEqual(errors, []);
});

test("files are known by their contents", async (t) => {
  const slotOf = ({ url }) => slotFor(new Blob([fs.readFileSync(url)]));
  const driveOf = async (...parts) => Object.keys(await driveFor(new Blob(parts)));

  for (const { bios, vga_bios } of [SEABIOS, BOCHS_BIOS]) {
    assert.deepEqual([await slotOf(bios), await slotOf(vga_bios)], ["bios", "vga"]);
  }
  assert.deepEqual(await driveOf(echoFloppy(t).buffer), ["fda"]);
  assert.deepEqual(await driveOf(grubDisk(t).buffer), ["hda"]);
  assert.deepEqual(await driveOf(new Uint8Array(0x8001), "CD001"), ["cdrom"]);
});
