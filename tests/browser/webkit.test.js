// WebKitGTK has the engine of Safari and of every browser on iPhones and iPads. It needs a display, and a WebDriver.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { FOLDER, files, program, serve } from "./harness.js";
import { checkTour, tourPage } from "./smoke.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a display, the driver and the browser, for the length of a test. It gives the function that sends a command. */
async function webKit(context) {
  const home = mkdtempSync(join(tmpdir(), "rnglab-webkit-"));
  const children = [];
  /** Each is the head of a process group, so that what it starts ends with it. */
  function start(name, words, options) {
    const child = spawn(program(name), words, { detached: true, ...options });
    children.unshift({ child, exited: once(child, "exit") });
    return child;
  }
  context.after(async () => {
    for (const { child, exited } of children) {
      if (child.exitCode === null) process.kill(-child.pid);
      await exited;
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  });

  const display = start("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x800x24"], { stdio: ["ignore", "pipe", "ignore"] });
  const [number] = await once(display.stdout, "data");
  const port = await freePort();
  const folders = { XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
  const env = { ...process.env, ...folders, DISPLAY: `:${String(number).trim()}`, GDK_BACKEND: "x11" };
  const driver = start("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" });

  const origin = `http://127.0.0.1:${port}`;
  while (!(await fetch(`${origin}/status`).catch(() => false))) {
    assert.equal(driver.exitCode, null, "WebKitWebDriver exited");
    await sleep(100, null, { signal: context.signal });
  }
  async function post(path, body) {
    const response = await fetch(origin + path, { method: "POST", body: JSON.stringify(body) });
    const { value } = await response.json();
    assert.ok(response.ok, `${path}: ${JSON.stringify(value)}`);
    return value;
  }
  const { sessionId } = await post("/session", { capabilities: { alwaysMatch: { timeouts: { script: 150_000 } } } });
  return (path, body) => post(`/session/${sessionId}/${path}`, body);
}

const skip = process.platform !== "linux" && "WebKitGTK is for Linux";

test("the site and the single file work in WebKit", { timeout: 360_000, skip }, async (context) => {
  const send = await webKit(context);
  let downloads = 0;
  const strict = await serve({ heard: (path) => (downloads += path === FOLDER + files().module) });
  const lax = await serve({ policy: "" });
  for (const [server, name] of [[strict, ""], [lax, "rnglab.html"]]) {
    server.pages["/smoke.html"] = tourPage(server.url + name);
    await send("url", { url: `${server.origin}/smoke.html` });
    checkTour(await send("execute/async", { script: "window.seen.then(arguments[0])", args: [] }));
  }
  assert.equal(downloads, 1, "the preloaded module is the one used");
});
