import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { ROOT, panel, pixels, press, report, session, set } from "./harness.js";

const site = await session();
after(() => site.close());
const column = (page, n) => page.locator(`[data-panel=catalogue] tbody td:nth-child(${n})`).allInnerTexts();

// The vector instructions and the 64-bit products of wasm have code of their own.
test("every generator gives its reference outputs in wasm", async () => {
  const page = await site.open("lab=generators");
  const rows = JSON.parse(readFileSync(join(ROOT, "tests/data/generators.json")));
  assert.ok(rows.length >= 80, `${rows.length} rows`);
  for (const row of rows) {
    const { outputs } = await report(page, `lab=generators&n=10000&${row.link}`);
    assert.deepEqual([...outputs.slice(0, 5), outputs[9999]], [...row.first, row.output_10000], row.link);
  }
  const [first, second] = [await report(page, "lab=generators&gen=crypto&n=9000"), await report(page, "lab=generators&gen=crypto&n=9000")];
  assert.notEqual(first.outputs[8999], second.outputs[8999]);
});

test("the table is searched and sorted, and a row opens its generator", async () => {
  const page = await site.open("lab=generators&seed=7");
  await set(page, "search", "numerical recipes");
  assert.deepEqual(await column(page, 1), ["ran2", "ran3"]);
  await press(page, "Generator");
  await page.locator("th button", { hasText: "↑" }).click();
  await page.locator("th button", { hasText: "↓" }).waitFor();
  assert.deepEqual(await column(page, 1), ["ran3", "ran2"]);
  await press(page, "ran3");
  assert.match(await panel(page, "outputs"), /1 0\.86060666/);
  assert.ok((await pixels(page.locator("[data-panel=generator] canvas"))) > 500);
  await page.locator("[data-panel=generator]").getByText("Lattices").click();
  await page.waitForURL(/lab=lattice&gen=ran3/);
  assert.deepEqual(page.faults, []);
});

test("speeds are measured on request, and stay when another row opens", async () => {
  const page = await site.open("lab=generators&search=ranlux");
  assert.deepEqual(await column(page, 8), []);
  await press(page, "Measure speeds");
  const speeds = await column(page, 8);
  assert.equal(speeds.filter((text) => Number(text) > 0).length, 4);
  await press(page, "RANLUX [24, 97]");
  assert.deepEqual(await column(page, 8), speeds);
});

test("a forbidden seed names its bound", async () => {
  const page = await site.open("lab=generators&gen=LCG16807");
  assert.equal(await set(page, "seed", "0"), "error");
  await page.getByText("between 1 and 2,147,483,646").first().waitFor();
});
