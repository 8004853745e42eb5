import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { command, panel, press, report, session, set } from "./harness.js";

const site = await session();
afterEach(site.closePages);
after(site.close);

test("the buttons are SSJ's operations", async () => {
  const page = await site.open("lab=streams");
  await press(page, "Next uniform");
  assert.match(await panel(page, "outputs"), /Last drawn 0.1270111220/);
  await press(page, "Next integer, 1 to 6");
  assert.match(await panel(page, "outputs"), /Last drawn 2 /);
  await press(page, "Start of substream");
  assert.match(await panel(page, "state"), /12345, 12345, 12345/);
  await press(page, "New stream");
  await press(page, "Next substream");
  assert.match(await panel(page, "state"), /3119395571, 2178405402/);
  await press(page, "Start of stream");
  assert.match(await panel(page, "state"), /3692455944, 1366884236/);
  assert.deepEqual(page.faults, []);
});

test("a seed pasted from R is understood", async () => {
  const page = await site.open("lab=streams");
  await set(page, "seed", "[1] 10407 -602511352 1366884236 -1326055169 335948734 -133292121 475798818");
  assert.match(await panel(page, "state"), /3692455944, 1366884236/);
});

test("a jump is stepped through, and checked", async () => {
  const page = await site.open("lab=streams&view=jump");
  assert.match(await panel(page, "landing"), /Checked 1000 single steps/);
  for (let step = 0; step < 3; step++) await press(page, "Step");
  assert.match(await panel(page, "power"), /makes 7 steps/);
});

test("picked seeds fail where streams pass", async () => {
  assert.match(await panel(await site.open("lab=streams&view=seeds"), "ratios"), /Fail .* Pass /);
});

test("the experiments give the native reports", async () => {
  const page = await site.open("lab=streams&view=crn");
  assert.match(await panel(page, "comparison"), /Independent numbers would need about/);
  for (const link of ["view=crn&gen=LFSR113&runs=20", "view=derivative&runs=20", "view=seeds&n=500"]) {
    assert.deepEqual(await report(page, `lab=streams&${link}`), JSON.parse(command("report", `lab=streams&${link}`)), link);
  }
});
