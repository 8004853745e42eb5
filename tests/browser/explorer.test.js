import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { button, command, go, panel, pixels, press, report, session, set, settled } from "./harness.js";

const site = await session();
after(site.close);
afterEach(site.closePages);

const scatter = (page) => page.locator('[data-panel="scatter"] canvas').last();
const hash = (page) => new URL(page.url()).hash;

/** Where the unit square lies on the page, found from the grey frame on its canvas. */
const square = (page) =>
  scatter(page).evaluate((canvas) => {
    const { width, height } = canvas;
    const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
    const inked = (x, y) => data[4 * (y * width + x)] < 225;
    const lines = (count, length, at) => [...Array(count).keys()].filter((i) => [...Array(length).keys()].filter((j) => at(i, j)).length > 0.6 * length);
    const [columns, rows] = [lines(width, height, inked), lines(height, width, (y, x) => inked(x, y))];
    const box = canvas.getBoundingClientRect();
    return { left: box.x + columns[0], bottom: box.y + rows.at(-1), side: columns.at(-1) - columns[0] };
  });

test("it opens on LCG(101, 12), with everything in sight", async () => {
  const page = await site.open();
  assert.match(await panel(page, "scatter"), /cycle of this seed: 100 points/);
  assert.match(await panel(page, "lines"), /All 101 points of Ψ₂ lie on 13 lines, 0\.106 apart/);
  assert.equal(await page.locator('[data-panel="lines"] .math').first().textContent(), "5u+8v∈ℤ");
  assert.match(await panel(page, "boxes"), /16 boxes hold from 6 to 7 points/);
  assert.match(await panel(page, "collisions"), /This generator: 2 Random points: 8 Suspect Too few/);
  assert.ok((await pixels(scatter(page))) > 100 * 20, "a hundred dots");
  assert.match(await panel(page, "reading"), /Too regular .* Period: Full .* Pairs: Good .* Higher dimensions: Fair .* Test: Suspect 2 collisions; chance gives about 10\.5/);
  for (const id of ["scatter", "sequence", "reading", "collisions", "multipliers"]) {
    const { y, height } = await page.locator(`[data-panel="${id}"]`).boundingBox();
    assert.ok(y + height <= 720, `${id} ends at ${y + height}`);
  }
  await set(page, "set", "all");
  assert.match(await panel(page, "scatter"), /all seeds: 101 points/);
  assert.deepEqual(page.faults, []);
});

test("typing moves the four views and the link together", async () => {
  const page = await site.open();
  await set(page, "a", "51");
  assert.match(await panel(page, "lines"), /on 2 lines, 0\.447 apart/);
  assert.match(await panel(page, "boxes"), /Uneven .* 8 are empty/);
  assert.match(await panel(page, "collisions"), /Fail Too many/);
  assert.equal(hash(page), "#a=51");
  await page.locator('[name="a"]').press("ArrowUp");
  await settled(page);
  assert.match(await panel(page, "period"), /Short 25, of a possible 100\. a is not primitive/);
  await press(page, "Next full-period a");
  await press(page, "Next prime m");
  assert.equal(hash(page), "#a=53&m=103");
});

test("the point under the pointer is named, and is where it should be", async () => {
  const page = await site.open("boxes=0&lines=0");
  const { left, bottom, side } = await square(page);
  await page.mouse.move(left + (side * 43) / 101, bottom - (side * 11) / 101);
  assert.equal(await page.locator("#tip").innerText(), "n = 2\nx₂ = 43\nx₃ = 11");
  await press(page, "Step");
  await press(page, "Step");
  assert.match(await panel(page, "scatter"), /first 2 points/);
  await (await button(page, "Play")).click();
  await page.locator("p", { hasText: /first ([4-9]|\d\d) points/ }).waitFor();
  await press(page, "Pause");
  assert.match(await panel(page, "scatter"), /first \d\d? points/);
});

test("Back undoes a whole drag", async () => {
  const page = await site.open("a=7");
  const box = await page.locator('[data-key="a"]').boundingBox();
  await page.mouse.move(box.x + 20, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width + 50, box.y + 90, { steps: 60 });
  await page.mouse.up();
  await settled(page);
  assert.equal(hash(page), "#a=100");
  await page.goBack();
  await settled(page);
  assert.equal(await page.locator('[name="a"]').inputValue(), "7");
  assert.match(await panel(page, "lines"), /on 7 lines/);
});

test("zooming shows the lattice of the minimal standard, and a drag pans", async () => {
  const page = await site.open();
  await press(page, "Minimal standard: lines under the zoom");
  assert.match(await panel(page, "period"), /2,147,483,646/);
  await press(page, "Down to single points");
  assert.match(await panel(page, "scatter"), /156 points in this window, none left out/);
  assert.ok((await pixels(scatter(page))) > 156 * 20);
  const box = await scatter(page).boundingBox();
  await page.mouse.move(box.x + 400, box.y + 100);
  await page.mouse.down();
  await page.mouse.move(box.x + 200, box.y + 300, { steps: 4 });
  await page.mouse.up();
  await settled(page);
  assert.match(hash(page), /zoom=12&u=0\.0001\d*&v=0\.0001/);
  await go(page, "m=2^64&a=1&c=1&zoom=60&u=0.5&v=0.5");
  assert.match(await panel(page, "scatter"), /16 points in this window/);
});

test("ten million points are drawn, shaded by density", async () => {
  const page = await site.open("m=2^48&a=25214903917&c=11&n=1e7&boxes=0");
  assert.match(await panel(page, "scatter"), /first 10,000,000 points/);
  const shades = await scatter(page).evaluate((canvas) => new Set(canvas.getContext("2d").getImageData(200, 100, 99, 99).data).size);
  assert.ok(shades > 50, `${shades} shades`);
  assert.match(await panel(page, "collisions"), /1,048,576 in all.* Pass/);
});

test("bad input gets its message beside the field, and the picture stays", async () => {
  const page = await site.open("a=51");
  const before = await pixels(scatter(page));
  const cases = { 0: /between 2 and 2\^64/, abc: /not an integer/, "9^9^9^9": /too large/, "<img src=x>": /“<img src=x>” is not/, "": /Type a number/ };
  for (const [text, cause] of Object.entries(cases)) {
    assert.equal(await set(page, "m", text), "error");
    assert.match(await page.locator("#field-m-message").innerText(), cause);
    assert.equal(await page.locator('[name="m"]').inputValue(), text);
    assert.equal(await pixels(scatter(page)), before);
  }
  assert.equal(await page.locator("img").count(), 0);
  assert.equal(await set(page, "m", "2³¹−1"), "ready");
  await set(page, "a", "-1");
  assert.match(await page.locator("#field-a-message").innerText(), /reduced to 2,147,483,646/);
  assert.equal(await go(page, `m=${"1".repeat(1 << 20)}`), "error");
  assert.match(await page.locator(".banner").innerText(), /link is too long/);
  assert.equal(await go(page, "colour=red"), "ready");
  assert.match(await page.locator(".banner").innerText(), /“colour”/);
  assert.deepEqual(page.faults, []);
});

test("degenerate generators are lessons, not errors", async () => {
  const page = await site.open();
  const cases = { "seed=0": /seed 0 gives 0 for ever/, "a=0&c=7": /past is forgotten/, "a=1": /never changes/, "m=16&a=3&c=2": /4 divides m but not a − 1/ };
  for (const [link, lesson] of Object.entries(cases)) {
    assert.equal(await go(page, link), "ready");
    assert.match(await panel(page, "period"), lesson);
  }
  await go(page, "test_n=200");
  assert.match(await panel(page, "collisions"), /outrun the period: after 50 points/);
});

test("the browser's language is the site's, unless the link has one", async () => {
  const page = await site.open("", { locale: "fr-CA" });
  assert.match(await panel(page, "lines"), /13 droites, distantes de 0,106/);
  await press(page, "English");
  assert.deepEqual([hash(page), await page.locator("html").getAttribute("lang")], ["#lang=en", "en"]);
});

test("the page and the command give the same report", async () => {
  const page = await site.open();
  for (const link of ["", "m=2^64&a=6364136223846793005&c=1", "gen=MRG32k3a&q1=5", "m=2^61-1&a=3^30&set=all"]) {
    assert.deepEqual(await report(page, link), JSON.parse(command("report", link)));
  }
  assert.deepEqual(await report(page, "m=1&lang=fr"), { key: "m", message: "m doit être entre 2 et 2^64." });
  assert.equal(await page.locator("html").getAttribute("lang"), "en");
});

test("an exercise is checked as the student works", async () => {
  const page = await site.open("lesson=99");
  await page.getByRole("button", { name: "Start" }).first().click();
  await settled(page);
  const status = page.locator(".exercises [role=status]").first();
  assert.equal(await status.innerText(), "Not yet");
  await set(page, "a", "34");
  assert.equal(await status.innerText(), "Solved");
});
