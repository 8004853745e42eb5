import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { command, panel, pixels, press, report, session, set, settled } from "./harness.js";

const site = await session();
afterEach(site.closePages);
after(site.close);

const canvas = (page, id) => page.locator(`[data-panel="${id}"] canvas`).first();
const key = (page, name) => page.locator(`[name="${name}"]`).first().inputValue();

/** How many pixels the points touch, however faintly. */
const inked = (page) =>
  canvas(page, "cube").evaluate((element) => {
    const { data } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
    let count = 0;
    for (let i = 0; i < data.length; i += 4) count += data[i + 2] - data[i] > 25;
    return count;
  });

for (const [link, planes] of [["gen=RANDU", 15], ["gen=lfib", 2]]) {
  test(`one button shows the ${planes} planes of ${link}`, async () => {
    const page = await site.open(`lab=lattice&${link}`, { reducedMotion: "reduce" });
    assert.match(await panel(page, "cube"), new RegExp(`100,000 points on ${planes} planes`));
    const before = await inked(page);
    await press(page, "Look along the planes");
    const edgeOn = await inked(page);
    assert.ok(edgeOn > 200 && edgeOn < before / 4, `${before} pixels, then ${edgeOn}`);
    assert.deepEqual(page.faults, []);
  });
}

test("the cube turns by mouse and by keys", async () => {
  const page = await site.open("lab=lattice");
  const box = await canvas(page, "cube").boundingBox();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 2 + 80, box.y + box.height / 2, { steps: 4 });
  await page.mouse.up();
  await settled(page);
  assert.ok(Number(await key(page, "yaw")) < 20);
  await canvas(page, "cube").press("ArrowDown");
  await settled(page);
  assert.ok(Number(await key(page, "pitch")) > 25);
});

test("the cube turns under a finger", async () => {
  const page = await site.open("lab=lattice", { hasTouch: true, viewport: { width: 390, height: 800 } });
  const [box, device] = [await canvas(page, "cube").boundingBox(), await page.context().newCDPSession(page)];
  const touch = (type, ...xs) =>
    device.send("Input.dispatchTouchEvent", { type, touchPoints: xs.map((x) => ({ x, y: box.y + box.height / 2 })) });
  await touch("touchStart", 150);
  for (const x of [180, 210, 240]) await touch("touchMove", x);
  await touch("touchEnd");
  await settled(page);
  assert.ok(Number(await key(page, "yaw")) < 20);
});

test("the spectral test follows its controls", async () => {
  const page = await site.open("lab=lattice");
  assert.match(await panel(page, "vectors"), /2,147,221,514/);
  await set(page, "set", "cycle");
  assert.match(await panel(page, "vectors"), /536,936,458/);
  await set(page, "t", "24");
  assert.equal(await page.locator('[data-panel="vectors"] tbody tr').count(), 23);
  await set(page, "indices", "0,0");
  assert.match(await page.locator("body").innerText(), /Indices must be distinct/);
});

test("a click on the map, or in the ranking, loads that multiplier", async () => {
  const page = await site.open("lab=lattice&m=1021&a=10&view=map");
  assert.match(await panel(page, "map"), /exhaustive search: 1020 multipliers/);
  assert.ok((await pixels(canvas(page, "map"))) > 500);
  await canvas(page, "map").click();
  await settled(page);
  assert.notEqual(await key(page, "a"), "10");
  const [best] = (await report(page, "lab=lattice&m=1021&view=map")).search.best;
  await press(page, best.a);
  assert.equal(await key(page, "a"), best.a);
  assert.ok((await panel(page, "spectral")).includes(best.merit.toFixed(3)));
});

test("a product is stepped through", async () => {
  const page = await site.open("lab=lattice&m=2^30&a=1103515245&c=12345&seed=0&view=product&method=float");
  assert.match(await panel(page, "product"), /654,583,775 654,583,808 Wrong/);
  await press(page, "3");
  await press(page, "Step");
  assert.equal(await page.locator('[data-panel="steps"] tbody tr').count(), 1);
  assert.match(await panel(page, "steps"), /Wrong .* 654,583,808/);
});

test("the browser and the command give the same reports", async () => {
  const page = await site.open("lab=lattice&view=bits");
  const links = ["gen=MRG63k3a&t=24", "m=2^64&a=5^27&view=map&tries=200", "gen=MRG32k3a&view=period", "view=bits", "view=product"];
  for (const link of links.map((link) => `lab=lattice&${link}`)) {
    assert.deepEqual(await report(page, link), JSON.parse(command("report", link)), link);
  }
});
