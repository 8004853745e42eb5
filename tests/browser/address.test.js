// The address and Back, under the browser's own limit on changes of address: 200 in 10 seconds.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { session, settled } from "./harness.js";

const site = await session({}, [], { ignoreDefaultArgs: ["--disable-ipc-flooding-protection"] });
afterEach(site.closePages);
after(site.close);

const REPEATS = 260;
const START = "m=1009&a=2";
const entries = (page) => page.evaluate(() => history.length);
const value = (page, key) => page.locator(`[name="${key}"]`).inputValue();

/** Waits until the address has the value that the field shows, and gives it. */
async function agreed(page, key, timeout = 3000) {
  await settled(page);
  const shown = await value(page, key);
  await page.waitForFunction(([name, text]) => new URLSearchParams(location.hash.slice(1)).get(name) === text, [key, shown], { timeout, polling: 50 });
  return shown;
}

async function hold(page, key) {
  await Promise.all(Array.from({ length: REPEATS }, () => page.keyboard.down(key)));
  await page.keyboard.up(key);
}

for (const [name, link, control, arrow, key] of [
  ["a slider", START, '[data-key="a"]', "ArrowRight", "a"],
  ["a text field", START, '[name="a"]', "ArrowUp", "a"],
  ["a figure", "lab=lattice&n=100&yaw=1", "canvas", "ArrowLeft", "yaw"],
]) {
  test(`a key held on ${name} is one entry of the history, and the next hold another`, async () => {
    const page = await site.open(link);
    const [before, seen] = [await entries(page), [await value(page, key)]];
    await page.locator(control).first().focus();
    for (const count of [1, 2]) {
      await hold(page, arrow);
      seen.push(await agreed(page, key));
      assert.equal(await entries(page), before + count);
    }
    if (key === "a") assert.deepEqual(seen, [2, 2 + REPEATS, 2 + 2 * REPEATS].map(String));
    for (const earlier of [seen[1], seen[0]]) {
      await page.goBack();
      await settled(page);
      assert.equal(await value(page, key), earlier);
    }
  });
}

test("a burst of separate changes leaves the address true, and Back still goes back", async () => {
  const page = await site.open(START);
  await page.evaluate((count) => {
    const slider = document.querySelector('[data-key="a"]');
    for (let i = 0; i < count; i++) {
      slider.stepUp();
      for (const kind of ["input", "change"]) slider.dispatchEvent(new Event(kind, { bubbles: true }));
    }
  }, REPEATS);
  assert.equal(await agreed(page, "a"), String(2 + REPEATS));
  await page.goBack();
  assert.ok(Number(await agreed(page, "a")) < 2 + REPEATS);
});

test("a write that the browser ignores is made again", async () => {
  const page = await site.open(START);
  const before = await entries(page);
  await page.evaluate((count) => {
    for (let i = 0; i < count; i++) history.replaceState(null, "");
  }, REPEATS);
  await page.locator('[name="a"]').fill("7");
  assert.ok(page.url().endsWith(START), "the browser has no limit");
  assert.equal(await agreed(page, "a", 15_000), "7");
  assert.equal(await entries(page), before + 1);
});

test("and so is one that it refuses", async () => {
  const page = await site.open(START);
  await page.evaluate(() => {
    history.pushState = () => {
      delete history.pushState;
      throw new DOMException("Too many changes", "SecurityError");
    };
  });
  await page.locator('[name="a"]').fill("7");
  assert.equal(await agreed(page, "a"), "7");
  await page.goBack();
  assert.equal(await agreed(page, "a"), "2");
});
