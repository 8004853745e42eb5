// The top bar, and the generator that follows the student through it.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import axe from "axe-core";
import { go, labs, press, session, set, settled } from "./harness.js";

const site = await session();
afterEach(site.closePages);
after(site.close);

const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true };
const value = (page, key) => page.locator(`[name="${key}"]`).inputValue();
const banner = (page) => page.locator(".banner").innerText();

/** Clicks a lab in the top bar, and checks that it leads where its link says. */
async function visit(page, lab) {
  const link = page.locator(`nav a[href^="#lab=${lab}"]`);
  if (!(await link.isVisible())) await page.locator(`nav details:has(a[href^="#lab=${lab}"]) summary`).click();
  const promised = await link.evaluate((anchor) => anchor.href);
  await link.click();
  assert.equal(await settled(page), "ready", lab);
  assert.equal(page.url(), promised);
}

test("the student's generator is in every lab that can take it, and the others say why not", async () => {
  const page = await site.open();
  await set(page, "m", "2039");
  await set(page, "a", "995");
  for (const lab of [...(await labs(page)), "lattice"]) {
    await visit(page, lab);
    if (["contents", "basics", "equidistribution", "qmc"].includes(lab)) assert.match(await banner(page), /2039.*995.*can take it/, lab);
    else assert.deepEqual([await value(page, "m"), await value(page, "a"), await banner(page)], ["2039", "995", ""], lab);
  }
  assert.deepEqual(page.faults, []);
});

test("it survives a reload, Back, and the contents page", async () => {
  const page = await site.open("m=2039&a=995");
  await visit(page, "equidistribution");
  await page.reload();
  await settled(page);
  assert.equal(await value(page, "gen"), "tausworthe");
  assert.match(await banner(page), /linear modulo 2/);
  await visit(page, "contents");
  for (const way of ["canvas", "button >> text=Open", "button >> text=Lesson"]) {
    await page.locator(".card", { hasText: "Lattices" }).locator(way).click();
    await settled(page);
    assert.equal(await value(page, "a"), "995", way);
    await page.goBack();
    await settled(page);
  }
});

test("someone who chose nothing gets each lab's example, and a preset is as named", async () => {
  const page = await site.open();
  await visit(page, "lattice");
  assert.equal(await value(page, "a"), "65539");
  await visit(page, "explorer");
  assert.equal(await value(page, "a"), "12");
  await set(page, "a", "51");
  await visit(page, "equidistribution");
  await press(page, "MT19937");
  assert.equal(await banner(page), "");
  await visit(page, "tests");
  assert.equal(await value(page, "gen"), "MT19937");
});

test("a program and a file follow too", async () => {
  const page = await site.open("lab=workshop");
  const code = "x = (x*x + 7) mod 65519 # a & b\nu = x / 65519";
  await set(page, "code", code);
  await visit(page, "streams");
  assert.match(await banner(page), /jump ahead/);
  await visit(page, "explorer");
  assert.equal(await value(page, "code"), code);

  await go(page, "lab=workshop&gen=data");
  const numbers = Array.from({ length: 5000 }, (_, i) => (Math.sin(i + 1) * 1e4 + 1e4) % 1);
  await page.locator("input[type=file]").setInputFiles({ name: "mine.txt", mimeType: "text/plain", buffer: Buffer.from(numbers.join("\n")) });
  await settled(page);
  await visit(page, "equidistribution");
  assert.match(await banner(page), /mine\.txt/);
  await visit(page, "explorer");
  assert.match(await page.locator(".settings").innerText(), /mine\.txt/);
});

test("the menus work from the keyboard, and give the focus back", async () => {
  const page = await site.open();
  const focused = () => page.evaluate(() => document.activeElement.innerText.replace(/\s+/g, " "));
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
    await settled(page);
  };
  await keys("Tab", "Tab", "Tab", "Enter", "Tab");
  assert.match(await focused(), /^Lattices Planes in the cube/);
  await keys("Escape");
  assert.deepEqual([await focused(), await page.locator("header [open]").count()], ["Families", 0]);
  await keys("Space", "Tab", "Enter");
  assert.deepEqual([await focused(), await page.locator("header [open]").count()], ["Families Lattices", 0]);
  await keys("Enter", "Tab", "Tab", "Tab", "Tab");
  assert.deepEqual([await focused(), await page.locator("header [open]").count()], ["Testing", 0]);
});

test("the bar is one row that names the lab, at any width, and its open menus pass WCAG", async () => {
  const page = await site.open("", PHONE);
  await page.evaluate(axe.source);
  for (const width of [320, 390, 560, 960]) {
    await page.setViewportSize({ width, height: 800 });
    await go(page, `lab=equidistribution&lang=fr&theme=${width > 400 ? "dark" : "light"}`);
    assert.ok((await page.locator("header").boundingBox()).height <= 48, `${width}`);
    const name = page.locator("header .here:visible");
    assert.equal(await name.innerText(), "Équidistribution");
    assert.ok(width < 390 || (await name.evaluate((span) => span.scrollWidth <= span.clientWidth)), `${width}`);
    for (const summary of await page.locator("header summary:visible").all()) {
      await summary.tap();
      assert.ok(await page.evaluate((most) => document.documentElement.scrollWidth <= most, width), `${width}`);
      const { violations } = await page.evaluate(() => window.axe.run("header"));
      assert.deepEqual(violations.map(({ id }) => id), [], `${width}`);
    }
  }
});

test("on a phone, one menu has every lab, and the last one has Share and the language", async () => {
  const page = await site.open("m=2039&a=995", PHONE);
  await page.locator("header .here:visible").tap();
  assert.equal(await page.locator("header [open] a:visible").count(), (await labs(page)).length);
  await page.getByRole("link", { name: /^Lattices/ }).tap();
  await settled(page);
  assert.equal(await value(page, "a"), "995");
  await page.getByText("Menu", { exact: true }).tap();
  assert.ok(await page.getByRole("button", { name: "Share" }).isVisible());
  await press(page, "Français");
  assert.equal(await page.locator("header .here:visible").innerText(), "Réseaux");
});

test("projector mode names only the current lab", async () => {
  const page = await site.open("lab=lattice&projector=1");
  assert.equal((await page.locator("header :is(.labs > summary, .brand):visible").allInnerTexts()).join(), "Lattices");
});
