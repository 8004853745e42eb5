import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import axe from "axe-core";
import { go, labs, panel, press, session, set, settled } from "./harness.js";

const site = await session();
after(site.close);
afterEach(site.closePages);

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

async function violations(page) {
  const found = await page.evaluate((tags) => window.axe.run({ runOnly: tags, resultTypes: ["violations"] }), WCAG);
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
}

async function audited(link, options) {
  const page = await site.open(link, options);
  await page.evaluate(axe.source);
  return page;
}

test("no lab, tab, language or theme has a WCAG 2.2 AA violation", async () => {
  const page = await audited("");
  const found = [];
  let tabs = 0;
  const audit = async (name) => found.push(...(await violations(page)).map((violation) => `${name}: ${violation}`));
  for (const lab of await labs(page)) {
    for (const settings of ["lang=en&theme=light&lesson=1", "lang=fr&theme=dark&lesson=99", "lang=en&theme=dark", "lang=fr&theme=light"]) {
      assert.equal(await go(page, `lab=${lab}&${settings}`), "ready", lab);
      await audit(`${lab}&${settings}`);
    }
    for (const [key, tab] of await page.locator(".tabs input:not(:checked)").evaluateAll((inputs) => inputs.map((tab) => [tab.name, tab.value]))) {
      assert.equal(await set(page, key, tab), "ready", `${lab} ${tab}`);
      await audit(`${lab} ${tab}`);
      tabs += 1;
    }
  }
  assert.ok(tabs >= 10, `${tabs} tabs`);
  assert.deepEqual([found, page.faults], [[], []]);
});

test("nor do the dialogs, a message, a lecture, a comparison or a phone", async () => {
  const page = await audited("lecture=bad-generators");
  for (const key of ["s", "e", "?"]) {
    await page.keyboard.press(key);
    await page.getByRole("dialog").waitFor();
    assert.deepEqual(await violations(page), [], key);
    await page.keyboard.press("Escape");
  }
  for (const link of ["m=abc&x=1", "a=200&pin=a%3D7&theme=dark", "embed=1", "projector=1"]) {
    assert.equal(await go(page, link), link.startsWith("m=abc") ? "error" : "ready");
    assert.deepEqual(await violations(page), [], link);
  }
  assert.deepEqual(await violations(await audited("", { viewport: { width: 320, height: 640 } })), []);
});

test("the keyboard alone reaches the controls and the figure", async () => {
  const page = await site.open();
  const tabTo = async (selector) => {
    for (let presses = 0; !(await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)); presses++) {
      assert.ok(presses < 60, selector);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo('[data-key="m"]');
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press("ArrowRight");
  await tabTo('[name="a"]');
  await page.keyboard.press("ArrowDown");
  await tabTo("canvas");
  await page.keyboard.press("+");
  await settled(page);
  await page.keyboard.press("ArrowLeft");
  await settled(page);
  assert.match(page.url(), /#m=1[01]\d&a=11&zoom=1&u=0\.275&v=0\.25$/);
});

test("a finger names a point, and 200% zoom needs no sideways scrolling", async () => {
  const page = await site.open("m=1009&a=390", { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2, hasTouch: true });
  const canvas = page.locator("canvas").first();
  await canvas.tap();
  assert.match(await page.locator("#tip").innerText(), /^n = \d+\nx.* = \d+\nx.* = \d+$/);
  assert.ok(await canvas.evaluate((element) => element.width === 2 * element.clientWidth));
  for (const lab of await labs(page)) {
    assert.equal(await go(page, `lab=${lab}`), "ready");
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), lab);
  }
});

test("under reduced motion, a glide is a jump", async () => {
  const page = await site.open("gen=LCG16807", { reducedMotion: "reduce" });
  const seen = new Set();
  page.on("framenavigated", (frame) => seen.add(new URL(frame.url()).hash));
  await press(page, "Down to single points");
  assert.deepEqual([...seen], ["#gen=LCG16807&zoom=12"]);
});

test("results are announced once, after a drag", async () => {
  const page = await site.open();
  await page.locator("#announcer", { hasText: "100 points" }).waitFor({ state: "attached" });
  await page.evaluate(() => {
    window.announced = [];
    const region = document.getElementById("announcer");
    new MutationObserver(() => window.announced.push(region.textContent)).observe(region, { childList: true });
  });
  const box = await page.locator('[data-key="a"]').boundingBox();
  await page.mouse.move(box.x + 40, box.y + 10);
  await page.mouse.down();
  await page.mouse.move(box.x + 120, box.y + 10, { steps: 10 });
  // A pause with the button still down is not the end of the drag.
  await page.waitForTimeout(1000);
  await page.mouse.move(box.x + box.width, box.y + 10, { steps: 10 });
  await page.mouse.up();
  await page.waitForFunction(() => window.announced.length > 0);
  assert.match(await panel(page, "period"), /Short 2,/);
  const announced = await page.evaluate(() => window.announced);
  assert.equal(announced.length, 1);
  assert.match(announced[0], /2 points\..*Short\. 2, of a possible 100/);
});
