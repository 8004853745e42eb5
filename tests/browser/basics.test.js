import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { labs, panel, pixels, press, session, set, settled } from "./harness.js";

const site = await session();
afterEach(site.closePages);
after(site.close);

test("a click on a state makes it the seed", async () => {
  // Every state goes to 5, which is drawn in the middle.
  const page = await site.open("lab=basics&m=9&a=0&c=5");
  assert.match(await panel(page, "run"), /ρ = 1, τ = 1/);
  await page.locator('[data-panel="diagram"] canvas').click();
  await settled(page);
  assert.match(await panel(page, "run"), /ρ = 1, τ = 0/);
});

test("the wheel turns, and stops on the seed that it chose", async () => {
  const page = await site.open("lab=basics&view=wheel");
  await page.getByRole("button", { name: "Spin the wheel" }).click();
  await page.waitForURL(/spin=0(&|$)/);
  await settled(page);
  assert.match(await panel(page, "wheel"), new RegExp(`The seed is ${/seed=(\d+)/.exec(page.url())[1]},`));
});

test("three draws break the lottery", async () => {
  const page = await site.open("lab=basics&view=needs&secret=77");
  const [x, y, z] = /drawn (\d+), (\d+) and (\d+)/.exec(await panel(page, "lottery")).slice(1).map(Number);
  const a = [...Array(101).keys()].find((a) => (z - y - a * (y - x)) % 101 === 0);
  await set(page, "guess_a", `${a}`);
  await set(page, "guess_c", `${(y + 100 * a * x) % 101}`);
  assert.match(await panel(page, "lottery"), /Broken/);
});

test("the contents page draws every lab, and leads to each", async () => {
  const page = await site.open("lab=contents&lang=fr");
  const [ids, pictures] = [(await labs(page)).slice(1), await page.locator(".card canvas").all()];
  assert.equal(pictures.length, ids.length);
  for (const [i, picture] of pictures.entries()) {
    const area = await picture.evaluate((canvas) => canvas.width * canvas.height);
    assert.ok(area - (await pixels(picture, [255, 255, 255])) > 200, `${ids[i]} is blank`);
  }
  await pictures[1].click();
  await settled(page);
  assert.match(page.url(), /lab=explorer&lang=fr/);
  assert.deepEqual(page.faults, []);
});

test("the glossary is searched in either language", async () => {
  const page = await site.open("lab=contents&view=glossary");
  await set(page, "find", "sous-suite");
  assert.match(await panel(page, "glossary"), /1 term Substream Sous-suite/);
  await press(page, "See");
  assert.match(page.url(), /lab=streams/);
});
