import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { command, go, panel, pixels, press, report, session, set } from "./harness.js";

const site = await session();
after(site.close);
afterEach(site.closePages);

const RED = [196, 61, 14];
const picture = (page) => page.locator('[data-panel="mechanism"] canvas').first();

test("the verdict follows the controls, and says which way a count is wrong", async () => {
  const page = await site.open("lab=tests");
  assert.match(await panel(page, "result"), /Pass.*Observed 150 Expected 127\.33/);
  await set(page, "gen", "VisualBasic");
  await set(page, "n", "2^17");
  assert.match(await panel(page, "result"), /Fail Too few collisions.*Observed 0 .*2\.8 × 10⁻⁵⁶/);
  await set(page, "drop", "10");
  assert.match(await panel(page, "result"), /Fail Too many collisions.*122,880/);
  await set(page, "test", "birthday");
  await set(page, "d", "100");
  assert.match(await panel(page, "result"), /Caution The Poisson law overstates/);
  assert.deepEqual(page.faults, []);
});

test("points fall one at a time, and collisions light up", async () => {
  const page = await site.open("lab=tests");
  assert.ok((await pixels(picture(page), RED)) > 200);
  await press(page, "Step");
  assert.match(await panel(page, "mechanism"), /1 point in 16 × 16 boxes, and 0 in/);
  assert.equal(await pixels(picture(page), RED), 0);
});

test("every test has its own picture, and passes a good generator", async () => {
  const page = await site.open("lab=tests&gen=MT19937");
  const ids = await page.locator('[name="test"] option').evaluateAll((options) => options.map((option) => option.value));
  const pictures = new Set();
  for (const id of ids.filter((id) => !["smallcrush", "tables", "breaking"].includes(id))) {
    assert.equal(await set(page, "test", id), "ready", id);
    assert.match(await panel(page, "result"), /Pass Chance could well/, id);
    pictures.add(await picture(page).evaluate((canvas) => canvas.toDataURL()));
  }
  assert.equal(pictures.size, 15);
  assert.deepEqual(page.faults, []);
});

test("the notes' experiment gives an interval about 12.27, and says why", async () => {
  const page = await site.open("lab=tests");
  await press(page, "12.27, not 12.5");
  assert.match(await panel(page, "replications"), /from 12\.250 to 12\.292.*Why 12\.2705, and not n²\/\(2k\) = 12\.5/);
  assert.match(await panel(page, "result"), /Pass The p-values look uniform/);
});

test("a cell of the tables opens as the test that gave it", async () => {
  const page = await site.open("lab=tests&test=tables&table=4&gen=MRG32k3a");
  assert.match(await panel(page, "tables"), /2¹⁴ 170 170 /);
  await press(page, "170");
  assert.match(await panel(page, "result"), /Fail Too many equal spacings.*Observed 170 /);
  await go(page, "lab=tests&test=tables&table=3");
  assert.match(await panel(page, "tables"), /11,129 11,129 .*seeds of Java and Excel are unknown/);
  await go(page, "lab=tests&test=breaking&largest=22&gen=VisualBasic");
  assert.match(await panel(page, "fit"), /Collisions [\d.]+ 0\.5\d* Birthday spacings [\d.]+ 0\.3/);
  assert.match(await panel(page, "result"), /fails at/);
});

test("SmallCrush fills in row by row, with the command's results", async () => {
  const page = await site.open("lab=tests");
  await page.getByRole("button", { name: "Run SmallCrush" }).click();
  await page.waitForFunction(() => {
    const text = document.querySelector('[data-panel="smallcrush"]')?.innerText ?? "";
    return text.includes("…") && /Pass|Fail/.test(text);
  });
  await page.getByText("fails 3 of the 15").first().waitFor();
  for (const link of ["lab=tests&test=smallcrush&gen=xorshift32", "lab=tests&test=pairs&runs=3"]) {
    assert.deepEqual(await report(page, link), JSON.parse(command("report", link)));
  }
  assert.deepEqual(page.faults, []);
});
