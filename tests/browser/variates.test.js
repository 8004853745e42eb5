import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { command, go, panel, pixels, press, report, session, set, settled } from "./harness.js";

const site = await session();
afterEach(site.closePages);
after(site.close);

const ORANGE = [209, 122, 0];
const picture = (page) => page.locator('[data-panel="method"] canvas').first();

test("U goes through F to X, and a small LCG spoils the fit", async () => {
  const page = await site.open("lab=variates");
  assert.match(await panel(page, "fit"), /Pass/);
  await press(page, "Step");
  assert.match(await panel(page, "method"), /Draw 1: U = 0\.1270 goes across to F, then down to X = 0\.1358/);
  await set(page, "law", "normal");
  await set(page, "u", "0.975");
  assert.match(await panel(page, "method"), /X = 1\.95996398454\./);
  await set(page, "gen", "lcg");
  assert.match(await panel(page, "fit"), /Fail/);
  assert.deepEqual(page.faults, []);
});

test("a knot follows the pointer, and a spreadsheet can be pasted", async () => {
  const page = await site.open("lab=variates&law=piecewise&density=triangular&method=geometric");
  assert.ok((await pixels(picture(page), ORANGE)) > 500);
  // The peak is the highest orange pixel.
  const peak = await picture(page).evaluate((canvas, colour) => {
    const { data } = canvas.getContext("2d").getImageData(0, 40, canvas.width, canvas.height - 40);
    let i = 0;
    while (colour.some((value, channel) => data[4 * i + channel] !== value)) i++;
    const box = canvas.getBoundingClientRect();
    return { x: box.x + (i % canvas.width), y: box.y + 44 + Math.floor(i / canvas.width) };
  }, ORANGE);
  await page.mouse.move(peak.x, peak.y);
  await page.mouse.down();
  await page.mouse.move(peak.x + 150, peak.y + 60, { steps: 3 });
  await page.mouse.up();
  await settled(page);
  assert.match(await page.locator('[name="knots"]').inputValue(), /^2,0; (9|10|11)[.\d]*,0\.\d+; 18\.5,0$/);

  await set(page, "knots", "x\tf\n0\t0\n1,5\t2\n");
  assert.match(await panel(page, "method"), /Exact mean: 1\.0000/);
  assert.equal(await set(page, "knots", "0,1; 1,-1; 2,1"), "error");
  assert.match(await page.locator("#field-knots-message").innerText(), /Knot 2 has a negative height/);
  await set(page, "density", "uniform");
  assert.match(await panel(page, "method"), /Exact mean: 10\.000/);
});

test("the race fills both tables, and a stuck generator is told", async () => {
  const page = await site.open("lab=variates&law=piecewise&view=race&draws=10000&runs=3");
  assert.match(await panel(page, "estimates"), /Triangular · Geometric 8\.\d+ .* of 12\./);
  assert.match(await panel(page, "times"), /Rugged · Hit-or-miss [\d.]+ .* 0\.239/);
  assert.equal(await go(page, "lab=variates&law=piecewise&method=hitmiss&m=101&a=1&seed=99"), "error");
  assert.match(await page.locator("#field-gen-message").innerText(), /stuck/);
});

test("the site and the command give the same digits", async () => {
  const page = await site.open("lab=variates");
  for (const keys of ["law=beta", "law=gamma&method=rejection", "law=normal&method=boxmuller", "law=poisson&method=alias", "law=piecewise"]) {
    const link = `lab=variates&n=2000&${keys}`;
    assert.deepEqual(await report(page, link), JSON.parse(command("report", link)));
  }
});
