import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { ROOT, go, labs, panel, press, session } from "./harness.js";

const site = await session();
after(site.close);
afterEach(site.closePages);

const ENDLESS = "lab=tests&test=smallcrush&gen=RANLUX389";

// src/labs/walk.rs writes these links when scripts/test runs it.
test("extreme values give a view, work in progress, or a message", async () => {
  const links = readFileSync(join(ROOT, "target/extreme-links.txt"), "utf8").trim().split("\n").filter((_, i) => i % 5 === 0);
  assert.ok(links.length >= 200);
  const page = await site.open();
  const wrong = await page.evaluate(async (all) => {
    const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
    const found = [];
    for (const link of all) {
      location.hash = link;
      const root = document.documentElement;
      for (let frames = 0; frames < 2 || (frames < 8 && root.dataset.state === "busy"); frames++) await frame();
      const text = document.body.innerText;
      const unexplained = root.dataset.state === "error" && !document.querySelector(".error");
      if (!document.querySelector("main") || unexplained || /NaN|computation failed/.test(text)) found.push(link);
    }
    return found;
  }, links);
  assert.deepEqual([wrong, page.faults], [[], []]);
  assert.equal(await go(page, "a=7"), "ready");
});

test("a thousand changes of lab and parameter leave memory flat", async () => {
  // Keeps the module's memory where the test can see it.
  const before = (page) => page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...parts) => {
      const instance = await instantiate(...parts);
      window.memory = instance.exports.memory;
      return instance;
    };
  });
  const page = await site.open("", { before, viewport: { width: 800, height: 500 } });
  const [ids, devtools] = [await labs(page), await page.context().newCDPSession(page)];
  async function churn(changes) {
    await page.evaluate(async ([all, count]) => {
      for (let i = 0; i < count; i++) {
        const slider = document.querySelectorAll("input[type=range]")[i % 2];
        if (i % 5 === 0 || !slider) {
          document.querySelectorAll("nav a")[Math.floor(i / 5) % all.length].click();
        } else {
          slider.stepUp();
          slider.dispatchEvent(new Event("input", { bubbles: true }));
        }
        await new Promise((resolve) => requestAnimationFrame(resolve));
      }
    }, [ids, changes]);
    await go(page, "");
    await devtools.send("HeapProfiler.collectGarbage");
    const [{ usedSize }, { nodes }] = [await devtools.send("Runtime.getHeapUsage"), await devtools.send("Memory.getDOMCounters")];
    return { wasm: await page.evaluate(() => window.memory.buffer.byteLength), heap: usedSize, nodes };
  }
  const warm = await churn(10 * ids.length);
  const later = await churn(1000);
  const account = JSON.stringify({ warm, later });
  assert.ok(later.wasm <= warm.wasm + 4e6 && later.heap <= warm.heap + 2e6 && later.nodes <= warm.nodes + 1000, account);
  assert.ok(page.workers().length <= 4 && page.faults.length === 0, String(page.faults));
});

test("long work can be stopped, and started again", async () => {
  const page = await site.visit(`${site.server.url}#${ENDLESS}`);
  await page.locator("progress").waitFor();
  await press(page, "Stop");
  await page.getByRole("button", { name: "Run again" }).click();
  await page.locator("progress").waitFor();
  assert.equal(await go(page, "m=2^31-1&a=16807"), "ready");
  assert.match(await panel(page, "collisions"), /Fail/);
});
