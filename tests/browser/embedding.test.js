// Each route of docs/embedding.md, against servers that imitate the hosts. The site's own server is strict
// throughout: a sub-path, the module as application/octet-stream, the least Content-Security-Policy, no CORS.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import { DIST, POLICY, ROOT, files, labs, panel, pixels, press, serve, session, set, settled } from "./harness.js";

const site = await session();
const [course, lms] = await Promise.all([serve(), serve({ policy: "" })]);
after(site.close);
afterEach(site.closePages);

/** Its collision test is too long for the page, so it needs a worker. */
const LONG = "m=2^31-1&a=16807";

/** Opens a course page on another origin than the site's. */
function host(body, options) {
  course.pages["/page.html"] = `<!doctype html><html lang="en"><title>Course</title><body style="margin:0">${body}`;
  return site.visit(`${course.origin}/page.html`, options);
}

async function frameOf(locator) {
  const frame = await (await locator.elementHandle()).contentFrame();
  await frame.waitForURL(/#/);
  await settled(frame);
  return frame;
}

const iframe = (link, attributes = 'width="1000" height="700"') => `<iframe src="${site.server.url}#embed=1&${link}" ${attributes}></iframe>`;
const countWorkers = (page) => page.on("worker", () => (page.workerCount = (page.workerCount ?? 0) + 1));

test("the documented policy is the one tested, and workers run under it", async () => {
  assert.ok(readFileSync(join(ROOT, "docs/embedding.md"), "utf8").includes(POLICY));
  const page = await site.open(LONG, { before: countWorkers });
  assert.match(await panel(page, "collisions"), /Fail Too many/);
  assert.deepEqual([page.workerCount, page.faults], [1, []]);
});

test("show= picks the panels and controls= the parameters", async () => {
  const frame = await frameOf((await host(iframe("show=scatter,lines&controls=a"))).locator("iframe"));
  const all = (selector, name) => frame.locator(selector).evaluateAll((found, name) => found.map((one) => one.getAttribute(name)), name);
  assert.deepEqual(await all("[data-panel]", "data-panel"), ["scatter", "lines"]);
  assert.deepEqual(await all("input[name], select[name]", "name"), ["a"]);
  assert.equal(await frame.locator("header, .presets button").count(), 0);
  await set(frame, "a", "7");
  assert.match(await panel(frame, "lines"), /on 7 lines/);
});

test("every lab fits a frame 320 pixels wide", async () => {
  const ids = await labs(await site.open());
  const frame = await frameOf((await host(iframe("", 'width="320" height="600" style="border:0"'))).locator("iframe"));
  for (const id of ids) {
    await frame.evaluate((lab) => location.replace(`#embed=1&lang=fr&lab=${lab}`), id);
    assert.equal(await settled(frame), "ready", id);
    assert.ok(await frame.evaluate(() => document.documentElement.scrollWidth <= innerWidth), id);
    assert.ok((await frame.locator("canvas").first().boundingBox()).width > 200, id);
  }
});

test("a frame that starts hidden is painted when it is shown", async () => {
  const page = await host(`<section style="display:none">${iframe("a=7")}</section>`);
  const frame = await (await page.locator("iframe").elementHandle()).contentFrame();
  await frame.waitForSelector("html[data-state=ready]", { state: "attached" });
  await page.locator("section").evaluate((slide) => (slide.style.display = ""));
  await frame.waitForFunction(() => document.querySelector("canvas").width > 400);
  await settled(frame);
  assert.ok((await pixels(frame.locator("canvas").first())) > 2000);
});

test("a frame leaves its host's focus, scroll, wheel and history alone", async () => {
  const page = await host(`<input autofocus><div style="height:900px"></div>${iframe(`${LONG}&zoom=12&show=scatter`)}<div style="height:2000px"></div>`);
  const frame = await (await page.locator("iframe").elementHandle()).contentFrame();
  await frame.waitForSelector("html[data-state=ready]");
  const state = () => page.evaluate(() => [document.activeElement.tagName, scrollY, history.length]);
  const [focus, scroll, entries] = await state();
  assert.deepEqual([focus, scroll], ["INPUT", 0]);

  await frame.locator("canvas").hover();
  const [, before] = await state();
  await page.mouse.wheel(0, 100);
  await page.waitForFunction((y) => scrollY > y, before);
  assert.match(frame.url(), /zoom=12&/);

  const box = await frame.locator("canvas").boundingBox();
  await page.mouse.move(box.x + 200, box.y + 200);
  await page.mouse.down();
  await page.mouse.move(box.x + 100, box.y + 300, { steps: 3 });
  await page.mouse.move(1200, box.y + 300, { steps: 3 });
  await page.mouse.up();
  await settled(frame);
  const released = frame.url();
  assert.match(released, /&v=0\.0000/);
  await page.mouse.move(box.x + 100, box.y + 100, { steps: 3 });
  await settled(frame);
  assert.equal(frame.url(), released);

  await set(frame, "a", "7");
  await press(frame, "RANDU, a famous failure");
  assert.equal((await state())[2], entries);
});

test("<rng-lab> is lazy, sized to content, follows its attributes and reports", async () => {
  const page = await host(`<script>events = []; for (const type of ["rnglab-report", "rnglab-error"])
      addEventListener(type, (event) => events.push({ id: event.target.id, type, ...event.detail }))</script>
    <script src="${site.server.url}embed.js"></script>
    <rng-lab id="one" lab="explorer" m="101" a="12" show="lines" controls=""></rng-lab>
    <rng-lab id="two" lab="explorer" m="2^4+1" a="3" lang="fr"></rng-lab>
    <div style="height:5000px"></div><rng-lab id="far"></rng-lab>`);
  const entries = await page.evaluate(() => history.length);
  const [one, two] = await Promise.all(["#one", "#two"].map((id) => frameOf(page.locator(`${id} iframe`))));
  const last = async (id, count) => (await page.waitForFunction(([id, count]) => window.events.filter((event) => event.id === id)[count - 1], [id, count])).jsonValue();
  assert.equal((await last("one", 1)).report.lines.nu_squared, "89");
  assert.equal((await last("two", 1)).report.period, "16");
  assert.match(await panel(two, "lines"), /droites/);
  for (const [id, frame] of [["#one", one], ["#two", two]]) {
    const height = await frame.evaluate(() => Math.ceil(document.body.getBoundingClientRect().height));
    await page.waitForFunction(([id, height]) => Math.abs(document.querySelector(id).offsetHeight - height) <= 1, [id, height]);
  }
  assert.equal(page.frames().filter((frame) => frame.url().includes("embed=1")).length, 2);

  await page.locator("#one").evaluate((lab) => lab.setAttribute("a", "7"));
  assert.equal((await last("one", 2)).report.lines.nu_squared, "50");
  await page.locator("#one").evaluate((lab) => lab.setAttribute("m", "0"));
  assert.equal((await last("one", 3)).key, "m");

  // Neither side believes a message from anyone else.
  await page.evaluate(() => postMessage({ type: "rnglab:report", report: "forged" }, "*"));
  await two.evaluate(() => postMessage({ type: "rnglab:set", link: "m=5" }, "*"));
  await settled(two);
  assert.equal(await two.locator('[name="m"]').inputValue(), "2^4+1");
  assert.equal(await page.evaluate(() => window.events.length), 4);

  await page.locator("#far").scrollIntoViewIfNeeded();
  assert.equal((await last("far", 1)).report.period, "100");
  assert.deepEqual([await page.evaluate(() => history.length), page.faults], [entries, []]);
});

test("the single file runs from a folder, from an LMS and in a sandbox, with workers", async () => {
  const routes = [
    () => site.visit(`${pathToFileURL(join(DIST, "rnglab.html"))}#${LONG}`),
    () => site.visit(`${lms.url}rnglab.html#${LONG}`),
    () => host(`<iframe sandbox="allow-scripts" src="${lms.url}rnglab.html#embed=1&${LONG}" width="1200" height="700"></iframe>`),
  ];
  for (const route of routes) {
    const page = await route();
    const frame = page.frames().length > 1 ? await frameOf(page.locator("iframe")) : page;
    assert.equal(await settled(frame), "ready");
    assert.match(await panel(frame, "collisions"), /Fail Too many/);
    await frame.evaluate(() => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (message) {
        window.usedWorker = true;
        postMessage.call(this, message);
      };
    });
    await set(frame, "a", "742938285");
    assert.match(await panel(frame, "lines"), /Merit 0\.867/);
    assert.deepEqual([await frame.evaluate(() => window.usedWorker), page.faults], [true, []]);
  }
});

test("the site offers the single file", async () => {
  const page = await site.open();
  await page.getByText("Menu", { exact: true }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: /Download/ }).click()]);
  assert.ok(readFileSync(await download.path()).equals(readFileSync(join(DIST, "rnglab.html"))));
});

test("where workers are refused, long work runs in slices", async () => {
  const expected = await panel(await site.open(LONG), "collisions");
  assert.match(expected, /Fail Too many/);
  const servers = await Promise.all([serve({ policy: `${POLICY}; worker-src 'none'` }), serve({ missing: [files().worker] })]);
  for (const server of servers) {
    const page = await site.visit(`${server.url}#${LONG}`);
    assert.equal(await settled(page), "ready");
    assert.equal(await panel(page, "collisions"), expected);
    await page.evaluate(() => (location.hash = "lab=tests&test=smallcrush&gen=MRG32k3a"));
    await press(page, "Stop");
    assert.match(await page.locator(".status").innerText(), /Stopped/);
  }
});
