// What a new student meets in the explorer: the sequence, a collision, one verdict, and a calm screen, on a phone too.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { button, go, labs, panel, pixels, press, session, set, settled } from "./harness.js";

const site = await session();
after(site.close);
afterEach(site.closePages);

const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true };
const RED = [196, 61, 14];
const rows = (page) => page.locator('[data-panel="sequence"] tbody tr');

/** Whether all of an element is in the window, and its middle under no other. */
const inSight = (locator) =>
  locator.evaluate((element) => {
    const { top, bottom, left, right } = element.getBoundingClientRect();
    const found = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
    return top >= -1 && bottom <= innerHeight + 1 && element.contains(found);
  });

test("the first homework is four numbers and a copy", async () => {
  const page = await site.open("", { permissions: ["clipboard-read", "clipboard-write"] });
  for (const [key, value] of Object.entries({ m: "16", a: "5", c: "3", seed: "7" })) await set(page, key, value);
  assert.match(await panel(page, "reading"), /Period: Full 16: every state comes once/);
  await page.locator('[data-panel="sequence"]').getByRole("button", { name: "Copy" }).click();
  const lines = (await page.evaluate(() => navigator.clipboard.readText())).trimEnd().split("\n");
  assert.deepEqual([lines.length, lines[1], lines[2], lines[17]], [22, "0\t7\t0.4375", "1\t6\t0.3750", "16\t7\t0.4375\tx₀"]);
  assert.ok(await inSight(rows(page).last()));
});

test("a row and its point light up together, and Step shows its arithmetic", async () => {
  const page = await site.open();
  await rows(page).nth(2).hover();
  assert.equal(await page.locator("#tip").innerText(), "n = 2\nx₂ = 43\nx₃ = 11");
  const ring = await page.locator("#tip").boundingBox();
  await page.mouse.move(0, 0);
  assert.equal(await page.locator("tr[data-lit]").count(), 0);
  await page.mouse.move(ring.x + ring.width / 2, ring.y + ring.height / 2);
  assert.match(await page.locator("tr[data-lit]").innerText(), /^2\s+43\s/);
  for (let step = 0; step < 3; step++) await press(page, "Step");
  assert.match(await panel(page, "sequence"), /12 × 43 = 516 = 5 × 101 \+ 11, so x₃ = 11/);
});

test("points drop into the test's boxes, and collisions are marked as they come", async () => {
  const page = await site.open("a=51&dropped=1");
  const square = page.locator('[data-panel="collisions"] canvas').first();
  assert.match(await panel(page, "collisions"), /1 of 50 This generator: 0 Random points: 0/);
  assert.equal(await pixels(square, RED), 0);
  await (await button(page, "Watch them drop")).click();
  await page.locator("figcaption", { hasText: /^This generator: [1-9]$/ }).waitFor();
  await page.locator("figcaption", { hasText: "This generator: 30" }).waitFor();
  assert.ok((await pixels(square, RED)) > 100);
});

test("RANDU's planes are two clicks from the first screen", async () => {
  const page = await site.open();
  await page.getByRole("button", { name: "RANDU, a famous failure" }).click();
  await settled(page);
  assert.match(await panel(page, "reading"), /Poor Its pairs hide a fault\. Its triples lie on 15 planes/);
  await press(page, "See the planes");
  assert.match(page.url(), /lab=lattice.*a=65539.*yaw=/);
  assert.match(await page.locator(".stage").innerText(), /15 planes.* Seen from their edge/s);
});

test("the best multiplier is one click away, and the good ones are marked", async () => {
  // L'Ecuyer's table of 1999 has 33 for 251.
  const page = await site.open("m=251&a=2");
  assert.match(await page.locator(".guide path").getAttribute("d"), /M33 /);
  await press(page, "Best: 33");
  assert.match(await panel(page, "reading"), /Period: Full .* Pairs: Good .* Higher dimensions: Good/);
  await go(page, "m=2^31-1&a=16807");
  const slider = await page.locator('[data-key="a"]').boundingBox();
  for (const share of [0.2, 0.5, 0.8]) {
    await page.mouse.click(slider.x + share * slider.width, slider.y + slider.height / 2);
    await settled(page);
    assert.ok(Math.abs((await page.locator('[name="a"]').inputValue()) / 2 ** 31 - share) < 0.06);
    assert.match(await panel(page, "reading"), /Period: Full/);
  }
});

test("the first screen has few controls, and none moves when it is pressed", async () => {
  const page = await site.open();
  const controls = await page.locator("a, button, input, select, summary").evaluateAll((all) =>
    all.filter((control) => control.checkVisibility({ opacityProperty: true }) && control.getBoundingClientRect().bottom <= innerHeight).length);
  assert.ok(controls <= 28, `${controls} controls`);
  for (const name of ["Step", "Worst: 2", "Next family", "Next full-period a", "Next prime m", "Zoom +", "Other random points"]) {
    await go(page, "");
    const control = await button(page, name);
    await control.scrollIntoViewIfNeeded();
    const before = await control.boundingBox();
    for (let presses = 0; presses < 3; presses++) {
      await press(page, name);
      const { x, y } = await control.boundingBox();
      assert.ok(Math.hypot(x - before.x, y - before.y) < 2, `${name} moved to ${x}, ${y} from ${before.x}, ${before.y}`);
    }
  }
});

test("box counts appear with a chosen grid, and can be turned off", async () => {
  const page = await site.open("boxes=1");
  const ink = () => pixels(page.locator('[data-panel="scatter"] canvas'), [27, 36, 48]);
  const bare = await ink();
  await set(page, "q1", "2");
  assert.ok((await ink()) > bare + 50);
  await set(page, "counts", false);
  assert.equal(await ink(), bare);
});

test("on a phone the plot, m, a and the verdict are in sight together", async () => {
  for (const link of ["lang=en", "lang=fr", "lang=fr&m=2^31&a=65539", "lang=fr&m=1000&a=10"]) {
    const page = await site.open(link, PHONE);
    for (const part of ['[data-panel="scatter"] canvas', '[data-key="m"]', '[data-key="a"]', ".glance .verdict"]) {
      assert.ok(await inSight(page.locator(part).first()), `${link}: ${part}`);
    }
  }
});

test("on a phone the sliders stay where they are, and RANDU's planes are two taps away", async () => {
  const page = await site.open("lang=fr", PHONE);
  const slider = page.locator('[data-key="a"]');
  const before = await slider.boundingBox();
  await page.getByRole("button", { name: "RANDU, un échec célèbre" }).tap();
  await settled(page);
  assert.deepEqual(await slider.boundingBox(), before);
  const onward = page.locator(".glance").getByRole("button", { name: "Voir les plans" });
  assert.ok(await inSight(onward));
  await onward.tap();
  await settled(page);
  assert.match(page.url(), /lab=lattice.*yaw=/);
});

test("on a phone each lab's main picture stays in sight of each of its sliders", async () => {
  const page = await site.open("", PHONE);
  let sliders = 0;
  for (const lab of await labs(page)) {
    await go(page, `lab=${lab}&lang=fr`);
    const picture = page.locator(".stage canvas").first();
    if ((await picture.count()) === 0) continue;
    for (const slider of await page.locator('.settings [type="range"]:visible').all()) {
      await slider.evaluate((element) => element.scrollIntoView({ block: "nearest" }));
      assert.ok((await inSight(slider)) && (await inSight(picture)), `${lab}: ${await slider.getAttribute("data-key")}`);
      sliders += 1;
    }
  }
  assert.ok(sliders >= 10, `${sliders} sliders`);
});
