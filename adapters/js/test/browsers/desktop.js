// A real browser on an X server of the test's own, with xdotool for fingers.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";

// Each browser has the page's server as its proxy, so that no request leaves the machine.
const BROWSERS = {
  chromium: (profile, url) => [
    ...(process.getuid() === 0 ? ["--no-sandbox"] : []),
    `--user-data-dir=${profile}`,
    `--proxy-server=${url.host}`,
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-dev-shm-usage",
    "--disable-gpu",
    "--no-first-run",
    "--password-store=basic",
    `--app=${url}`,
  ],
  "firefox-esr": (profile, url) => {
    const preferences = Object.entries({
      "network.proxy.type": 1,
      "network.proxy.http": url.hostname,
      "network.proxy.http_port": Number(url.port),
      "network.proxy.ssl": url.hostname,
      "network.proxy.ssl_port": Number(url.port),
      "network.proxy.allow_bypass": false,
      "network.proxy.failover_direct": false,
      "network.dns.disabled": true,
      "network.trr.mode": 5,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "datareporting.policy.dataSubmissionEnabled": false,
      "browser.aboutwelcome.enabled": false,
      "browser.preonboarding.enabled": false,
      "browser.shell.checkDefaultBrowser": false,
      "browser.startup.homepage_override.mstone": "ignore",
      "termsofuse.bypassNotification": true,
    }).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
    fs.writeFileSync(path.join(profile, "user.js"), preferences.join(""));
    return ["--no-remote", "--profile", profile, url.href];
  },
};

/** Opens the page until the test ends. Returns a function that runs a tool on that display. */
export async function openDesktop(test, browser, url) {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "keywire-browser-"));
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: home,
    MOZ_CRASHREPORTER_DISABLE: "1",
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
    DBUS_SYSTEM_BUS_ADDRESS: "disabled:",
  };
  const started = [];
  test.after(async () => {
    for (const child of started.reverse()) await stop(child);
    fs.rmSync(home, { recursive: true, maxRetries: 10 });
  });
  const start = async (command, args, output) => {
    const child = spawn(command, args, { env, stdio: ["ignore", output, "ignore"] });
    await once(child, "spawn");
    started.push(child);
    return child;
  };

  // The server picks a free display, and names it once it is ready.
  const options = "-displayfd 1 -screen 0 1280x800x24 -nolisten tcp -noreset";
  const server = await start("Xvfb", options.split(" "), "pipe");
  env.DISPLAY = `:${parseInt(await once(server.stdout, "data"))}`;
  await start(browser, BROWSERS[browser](home, url), "ignore");
  return (tool, words) => promisify(execFile)(tool, words.split(" "), { env, timeout: 120_000 });
}

async function stop(child) {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill();
  await once(child, "exit");
}
