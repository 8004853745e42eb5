import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { command, go, panel, pixels, press, report, session, set, settled } from "./harness.js";

const site = await session();
afterEach(site.closePages);
after(site.close);

const canvas = (page, id) => page.locator(`[data-panel="${id}"] canvas`).last();
const key = (page, name) => new URLSearchParams(new URL(page.url()).hash.slice(1)).get(name);

async function tap(page, figure, x, y) {
  const { width, height } = await figure.boundingBox();
  await figure.click({ position: { x: x * width, y: y * height } });
  await settled(page);
}

test("it opens on random points beside even ones, and reports as the command does", async () => {
  const page = await site.open("lab=qmc");
  assert.match(await panel(page, "points"), /MT19937: 4096 points.*Sobol’: 4096 points.*discrepancy is 2\.34/);
  assert.ok((await pixels(canvas(page, "points"))) > 4096);
  for (const link of ["points=halton&dim=5&n=50&randomize=nested", "view=integration&integrand=asian&points=korobov&n=61&m=4"]) {
    assert.deepEqual(await report(page, `lab=qmc&${link}`), JSON.parse(command("report", `lab=qmc&${link}`)));
  }
  assert.deepEqual(page.faults, []);
});

test("a click on a matrix entry changes the net", async () => {
  const page = await site.open("lab=qmc&view=construction&points=net&n=16");
  assert.match(await panel(page, "matrices"), /t = 0/);
  await tap(page, canvas(page, "matrices"), 0.25, 0.14);
  assert.equal(key(page, "matrices"), ",0000/0100/0010/0001");
  assert.match(await panel(page, "matrices"), /t = 4/);
  await press(page, "Restore the matrices");
  assert.match(await panel(page, "matrices"), /t = 0/);
});

test("a dragged shift breaks the boxes, and an animated scramble keeps them", async () => {
  const page = await site.open("lab=qmc&view=boxes&q1=4&q2=4&randomize=shift&shift=0,0");
  assert.match(await panel(page, "shapes"), /Each of the 16 × 16 boxes holds 1 point/);
  const { x, y } = await canvas(page, "points").boundingBox();
  await page.mouse.move(x + 200, y + 300);
  await page.mouse.down();
  await page.mouse.move(x + 237, y + 259, { steps: 3 });
  await page.mouse.up();
  await settled(page);
  assert.match(key(page, "shift"), /^0\.0\d+,0\.[01]\d+$/);
  assert.match(await panel(page, "shapes"), /Uneven The 16 × 16/);

  await page.getByRole("button", { name: "▸ Nested" }).click();
  await page.waitForFunction(() => /^0\.\d/.test(document.querySelector('[name="progress"]').value));
  await page.waitForURL(/progress=1(&|$)/);
  await settled(page);
  assert.match(await panel(page, "shapes"), /holds 1 point.*t = 0/);
});

test("a search mends a bad rule, which opens in the explorer as an LCG", async () => {
  const page = await site.open("lab=qmc&view=construction&points=korobov&n=144&a=12");
  assert.match(await page.locator("#field-a-message").innerText(), /shares the factor 12/);
  await press(page, "Search for a good one");
  assert.match(await panel(page, "rule"), /\(1, 55\)/);
  await press(page, "See it in the explorer");
  assert.deepEqual(["lab", "m", "a"].map((name) => key(page, name)), ["explorer", "144", "55"]);
});

test("a projection is chosen from the grid", async () => {
  const page = await site.open("lab=qmc&view=projections&dim=3");
  await tap(page, canvas(page, "grid"), 0.55, 0.15);
  assert.deepEqual([key(page, "x"), key(page, "y")], ["2", "3"]);
  assert.match(await panel(page, "pairs"), /Here t = 1/);
});

test("the variance chart fills in live, and ends on the slopes of the theory", async () => {
  const page = await site.open("lab=qmc&view=integration");
  assert.match(await panel(page, "variance"), /slope is −(2\.[89]|3\.0)\d, against −(0\.9|1\.0)\d/);
  await set(page, "randomize", "none");
  assert.match(await panel(page, "estimate"), /No interval/);
  await page.evaluate(() => void (location.hash = "lab=qmc&view=integration&n=2^20"));
  await page.locator('[data-panel="sizes"] tbody tr').nth(9).waitFor();
  assert.equal(await page.locator("html").getAttribute("data-state"), "busy");
  assert.equal(await go(page, "lab=qmc&n=16"), "ready");
});
