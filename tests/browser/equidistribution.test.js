import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { command, panel, pixels, report, session, set, settled } from "./harness.js";

const site = await session();
afterEach(site.closePages);
after(site.close);

test("counting and the rank give the same verdict as the boxes change", async () => {
  const page = await site.open("lab=equidistribution");
  assert.ok((await pixels(page.locator('[data-panel="boxes"] canvas').first())) > 5000);
  assert.match(await panel(page, "boxes"), /Equidistributed By counting: 1024 boxes, with 1 point in each/);
  assert.match(await panel(page, "matrix"), /Rank 10 of 10/);
  await set(page, "q1", "5");
  await set(page, "q2", "5");
  assert.match(await panel(page, "boxes"), /Not equidistributed .*512 of the 1024/);
  assert.match(await panel(page, "matrix"), /Rank 9 of 10/);
  await set(page, "step", "5");
  assert.match(await panel(page, "matrix"), /Rank 10 of 10/);
  await set(page, "q", "2");
  assert.match(await panel(page, "polynomial"), /Reducible/);
  assert.deepEqual(page.faults, []);
});

test("a cell of the table chooses its boxes", async () => {
  const page = await site.open("lab=equidistribution&q1=0&q2=0");
  await page.locator('[data-panel="table"] canvas').first().click();
  await settled(page);
  assert.match(page.url(), /q1=[45]&q2=[45]/);
});

test("MT19937 is analysed in the browser as it is natively", async () => {
  const link = "lab=equidistribution&gen=MT19937&view=dimensions";
  const page = await site.open(link);
  assert.match(await panel(page, "dimensions"), /N₁ 135 Δ₁ 6750/);
  assert.match(await panel(page, "polynomial"), /Primitive/);
  assert.deepEqual(await report(page, link), JSON.parse(command("report", link)));
});

test("the vectorised generators and their jumps give the native outputs", async () => {
  const page = await site.open("lab=equidistribution");
  for (const id of ["MT19937", "TT800_1996", "GFSR521", "Ziff98", "WELL19937c", "LFSR258"]) {
    const link = `lab=streams&gen=${id}&skip=2^100&n=1301`;
    assert.deepEqual(await report(page, link), JSON.parse(command("report", link)), id);
  }
});

test("WELL escapes from zero long before MT19937", async () => {
  const page = await site.open("lab=equidistribution&view=escape&n=10^5");
  assert.match(await panel(page, "escape"), /MT19937 is still below 0.49 after 100,000 steps. WELL19937a reaches 0.49 after about \d{4} /);
});
