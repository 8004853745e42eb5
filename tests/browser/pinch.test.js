// Two fingers on a figure, as real touch events.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { session, settled } from "./harness.js";

const site = await session();
afterEach(site.closePages);
after(site.close);

const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true };
const STEPS = 12;

/** Moves two fingers. Each end is the point between them, from the figure's centre, and their distance. */
async function pinch(page, from, to) {
  const canvas = page.locator("canvas").first();
  await canvas.scrollIntoViewIfNeeded();
  const [box, devtools] = [await canvas.boundingBox(), await page.context().newCDPSession(page)];
  for (let step = 0; step <= STEPS; step++) {
    const [x, y, apart] = from.map((start, i) => start + ((to[i] - start) * step) / STEPS);
    const touchPoints = [0, 1].map((id) => ({ id, x: box.x + box.width / 2 + x + (id - 0.5) * apart, y: box.y + box.height / 2 + y }));
    await devtools.send("Input.dispatchTouchEvent", { type: step === 0 ? "touchStart" : "touchMove", touchPoints });
  }
  await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await settled(page);
  const keys = new URLSearchParams(new URL(page.url()).hash.slice(1));
  return { zoom: Number(keys.get("zoom")), u: Number(keys.get("u")), v: Number(keys.get("v")), page: await page.evaluate(() => visualViewport.scale) };
}

const near = (found, wanted) => assert.ok(Math.abs(found - wanted) < 0.01, `${found} is not ${wanted}`);

test("spreading 4 times zooms 4 times, about the point between the fingers, and moving both pans", async () => {
  const page = await site.open("m=1009&a=390", PHONE);
  const spread = await pinch(page, [60, -60, 40], [60, -60, 160]);
  // The explorer's zoom is a logarithm.
  near(spread.zoom, 2);
  assert.ok(spread.u > 0.45 && spread.v > 0.45 && spread.page === 1, JSON.stringify(spread));
  const moved = await pinch(page, [-40, 40, 100], [20, -20, 100]);
  near(moved.zoom, 2);
  // The fixed point of the first pinch gives the scale: 60 px is what parts it from the figure's centre.
  const centred = await pinch(await site.open("m=1009&a=390", PHONE), [0, 0, 40], [0, 0, 160]);
  near(spread.u - moved.u, (spread.u - centred.u) / 3);
  near(spread.v - moved.v, (spread.v - centred.v) / 3);
  await page.goBack();
  await page.goBack();
  assert.match(page.url(), /#m=1009&a=390$/);
});

test("the cube follows the fingers too, and does not turn", async () => {
  const page = await site.open("lab=lattice&n=1000", PHONE);
  const spread = await pinch(page, [0, 0, 50], [0, 30, 200]);
  assert.deepEqual([spread.zoom, spread.page], [4, 1]);
  assert.match(page.url(), /yaw=30&pitch=20/);
});

test("over a figure that does not zoom, a pinch zooms the page and changes nothing", async () => {
  for (const link of ["lab=basics", "lab=variates", "lab=qmc&view=construction", "lab=tests"]) {
    const page = await site.open(link, PHONE);
    const before = page.url();
    assert.ok((await pinch(page, [0, 0, 60], [0, 0, 240])).page > 2, link);
    assert.equal(page.url(), before);
  }
});
