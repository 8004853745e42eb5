import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, afterEach, test } from "node:test";
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { go, panel, pixels, press, serve, session, set, settled } from "./harness.js";

const site = await session();
after(site.close);
afterEach(site.closePages);

async function key(page, name) {
  await page.keyboard.press(name);
  await settled(page);
}

async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFileSync(await download.path());
}

async function exported(page, format, panel = "[data-panel]") {
  const menu = page.locator(`${panel} .exports`, { hasText: format }).first();
  await menu.locator("summary").click();
  return saved(page, menu.getByRole("button", { name: format }).first());
}

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

test("Share copies a link, a frame and an element that work, and its QR code reads", async () => {
  const page = await site.open("a=7", CLIPBOARD);
  await press(page, "Share");
  await press(page, "Copy – Link");
  const link = await clipboard(page);
  assert.equal(link, `${site.server.url}#a=7&lab=explorer`);
  const { data, width, height } = PNG.sync.read(await page.locator(".qr").screenshot());
  assert.equal(jsQR(new Uint8ClampedArray(data), width, height).data, link);

  const course = await serve();
  for (const name of [/Copy – Frame/, /Copy – Element/]) {
    await page.getByRole("button", { name }).click();
    course.pages["/page.html"] = `<!doctype html>${await clipboard(page)}`;
    const host = await site.visit(`${course.origin}/page.html`);
    await host.frameLocator("iframe").getByText("lie on 7 lines").waitFor();
  }
});

test("projector mode, full screen and the list of keys are all on keys", async () => {
  const page = await site.open("boxes=0");
  const measure = async () => [await page.evaluate(() => parseFloat(getComputedStyle(document.body).fontSize)), await pixels(page.locator("canvas").first())];
  const [font, ink] = await measure();
  await key(page, "p");
  const [largeFont, thickInk] = await measure();
  assert.ok(largeFont >= 1.4 * font && thickInk > 1.5 * ink, `${largeFont} px, ${thickInk} pixels for ${ink}`);
  await key(page, "f");
  await page.waitForFunction(() => document.fullscreenElement);
  await key(page, "?");
  assert.match(await page.getByRole("dialog").innerText(), /P\s+Projector mode\s+F\s+Full screen/);
  await press(page, "Use the one-letter shortcuts");
  await key(page, "Escape");
  await key(page, "p");
  assert.deepEqual([await page.getByRole("dialog").count(), (await measure())[0]], [0, largeFont]);
});

test("a pinned generator stays beside the one that moves, on the same axes", async () => {
  const page = await site.open();
  await press(page, "Pin to compare");
  await set(page, "a", "51");
  assert.deepEqual(await page.locator(".column .name").allInnerTexts(), ["Pinned: LCG(101, 12)", "Current: LCG(101, 51)"]);
  const lines = await page.locator('[data-panel="lines"]').allInnerTexts();
  assert.deepEqual(lines.map((text) => /on (\d+) lines/.exec(text)[1]), ["13", "2"]);
  await set(page, "m", "1009");
  await press(page, "Zoom +");
  await page.getByText("The figures of the test").evaluateAll((summaries) => summaries.forEach((summary) => summary.click()));
  await settled(page);
  // The strip of tick labels under each pair of figures is the same picture, and is not blank.
  for (const figures of ['[data-panel="scatter"] canvas', '[data-panel="collisions"] .fold canvas']) {
    const strips = await page.locator(figures).evaluateAll((canvases) =>
      canvases.map((canvas) => canvas.getContext("2d").getImageData(0, canvas.height - (canvas.height > 300 ? 34 : 14), canvas.width, 12).data.join()));
    assert.ok(strips.length === 2 && strips[0] === strips[1] && new Set(strips[0].split(",")).size > 10, figures);
  }
  await go(page, "lab=tests&gen=RANDU&pin=gen%3DMT19937");
  assert.deepEqual(await page.locator(".column .name").allInnerTexts(), ["Pinned: MT19937", "Current: RANDU"]);
});

test("a lecture is collected, reordered, stepped through, saved and opened again", async () => {
  const page = await site.open("a=7", CLIPBOARD);
  await key(page, "a");
  await set(page, "a", "51");
  await page.getByRole("link", { name: "rnglab" }).focus();
  await key(page, "a");
  await key(page, "e");
  await page.getByLabel("Caption of view 1").fill("Seven <b>lines</b> & more");
  await page.getByLabel("Caption of view 2").fill("Two lines");
  await page.getByRole("button", { name: "Move up" }).nth(1).click();
  await settled(page);
  await press(page, "Copy its link");
  const [link, file] = [await clipboard(page), await saved(page, page.getByRole("button", { name: "Save as a file" }))];
  assert.deepEqual([JSON.parse(file).format, JSON.parse(file).version], ["rnglab-lecture", 1]);

  const fromFile = await site.open();
  await key(fromFile, "e");
  const choose = (buffer) => fromFile.getByLabel("Open a lecture file").setInputFiles({ name: "talk.json", mimeType: "application/json", buffer });
  await choose(Buffer.from("{ not a lecture"));
  await fromFile.getByText("not a lecture saved by rnglab").waitFor();
  await choose(Buffer.from(`\ufeff${file}`, "utf16le"));
  await fromFile.getByLabel("Caption of view 2").waitFor();
  await key(fromFile, "Escape");

  for (const room of [fromFile, await site.visit(link)]) {
    await settled(room);
    const shown = async () => [await room.locator(".caption p").innerText(), /on (\d+) lines/.exec(await panel(room, "lines"))[1]];
    assert.deepEqual(await shown(), ["Two lines", "2"]);
    await key(room, "ArrowRight");
    assert.deepEqual(await shown(), ["Seven <b>lines</b> & more", "7"]);
    await room.locator('[name="m"]').focus();
    await key(room, "PageUp");
    assert.deepEqual(await shown(), ["Two lines", "2"]);
  }
});

test("the shipped lecture plays to its end", async () => {
  const page = await site.open("lecture=bad-generators&projector=1&lang=fr");
  const count = Number((await page.locator(".caption .steps span").innerText()).split("/")[1]);
  assert.ok(count >= 8);
  for (let slide = 1; slide <= count; slide++) {
    assert.equal(await settled(page), "ready");
    assert.equal(await page.locator(".caption .steps span").innerText(), `${slide}/${count}`);
    assert.equal(await page.locator(".banner p").count(), 0);
    await page.keyboard.press("PageDown");
  }
  assert.deepEqual(page.faults, []);
});

test("a plot is saved as PNG or SVG, and a table as CSV", async () => {
  const page = await site.open("boxes=0");
  const png = PNG.sync.read(await exported(page, "PNG"));
  assert.ok(png.width === 1600 && png.data.filter((value, i) => i % 4 === 0 && value === 11).length > 100 * 100);
  const count = (svg, selector) => page.evaluate(([text, selector]) => new DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll(selector).length, [String(svg), selector]);
  const dots = await exported(page, "SVG");
  assert.deepEqual([await count(dots, "circle"), await count(dots, "parsererror")], [100, 0]);
  await go(page, "gen=RANDU&n=1e6");
  assert.equal(await count(await exported(page, "SVG"), 'image[href^="data:image/png"]'), 2);

  await go(page, "lab=lattice&gen=RANDU&t=3");
  assert.match(String(await exported(page, "CSV")), /^\ufeff"[^]*\r\n"t\s=\s3",118,0\.09205746\d+,15,/);
  await press(page, "Français");
  assert.match(String(await exported(page, "CSV")), /^\ufeff"[^]*\r\n"t\s=\s3";118;0,09205746\d+;15;/);
});
