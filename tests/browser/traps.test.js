// Traps on the page and in workers. The site is the one that ships: the browser around it is what misbehaves.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { ROOT, go, panel, pixels, report, serve, session, set, settled } from "./harness.js";

/** No module may grow past 64 MiB, so running out of memory is quick. */
const site = await session({}, ["--js-flags=--wasm-max-mem-pages=1024"]);
after(site.close);
afterEach(site.closePages);

const LONG = "m=2^31-1&a=16807";
const ENDLESS = "lab=tests&test=smallcrush&gen=RANLUX389";
const HUNGRY = "lab=tests&test=birthday&gen=MRG32k3a&n=2^24";

/** Runs in the page. The module traps when it writes a text that matches `window.fatal`; `window.memories` are its instances'. */
function rig(fatal) {
  window.fatal = fatal && new RegExp(fatal);
  // (module (func (export "f") unreachable))
  const bytes = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0, 10, 5, 1, 3, 0, 0, 11);
  window.trap = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports.f;
  const check = (text) => window.fatal?.test?.(text) && window.trap();
  const { createTextNode } = Document.prototype;
  Document.prototype.createTextNode = function (text) {
    check(text);
    return createTextNode.call(this, text);
  };
  const content = Object.getOwnPropertyDescriptor(Node.prototype, "textContent");
  Object.defineProperty(Node.prototype, "textContent", {
    ...content,
    set(text) {
      check(text);
      content.set.call(this, text);
    },
  });
  window.memories = [];
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...parts) => {
    const instance = await instantiate(...parts);
    window.memories.push(new WeakRef(instance.exports.memory));
    return instance;
  };
}

const rigged = (fatal) => ({ before: (page) => page.addInitScript(rig, fatal), permissions: ["clipboard-read", "clipboard-write"] });
const instances = (page) => page.evaluate(() => window.memories.length);
const notice = (page) => page.locator("#trap").innerText();
const reported = async (page) => new URLSearchParams(new URL(await page.locator("#trap input").inputValue()).hash.slice(1));

test("a trap on the page gives its link, goes back to the last view, and the next change works", async () => {
  const page = await site.open("lang=fr&a=51", rigged("sur 7 droites"));
  assert.equal(await set(page, "a", "7"), "ready");
  assert.match(await notice(page), /erreur interne.*envoyez ce lien[^]*RuntimeError: unreachable/);
  assert.deepEqual(Object.fromEntries(await reported(page)), { lang: "fr", a: "7" });
  assert.match(await panel(page, "lines"), /sur 2 droites/);
  assert.match(page.url(), /a=51/);

  await page.getByRole("button", { name: "Copier le lien" }).click();
  await page.getByRole("button", { name: "Copié" }).waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), await page.locator("#trap input").inputValue());
  await page.evaluate(readFileSync(join(ROOT, "node_modules/axe-core/axe.min.js"), "utf8"));
  assert.deepEqual((await page.evaluate(() => window.axe.run("#trap"))).violations, []);

  assert.equal(await set(page, "a", "12"), "ready");
  assert.match(await panel(page, "lines"), /sur 13 droites/);
  assert.ok((await pixels(page.locator("canvas").first())) > 1000);
  await page.locator("#trap").getByRole("button", { name: "Fermer" }).click();
  assert.deepEqual([await page.locator("#trap").count(), await instances(page)], [0, 2]);
});

test("a panic names its file and line, and an overflow of the stack is survived too", async () => {
  const page = await site.open("", rigged("on 7 lines"));
  // A clock that gives NaN makes f64::clamp panic, as the address is written.
  await page.evaluate(() => {
    performance.now = () => (window.memories.length === 1 ? NaN : Performance.prototype.now.call(performance));
    const field = Object.assign(document.querySelector('[name="a"]'), { value: "51" });
    field.dispatchEvent(new Event("input", { bubbles: true }));
  });
  assert.equal(await settled(page), "ready");
  assert.match(await notice(page), /panicked at \S+\.rs:\d+/);

  await page.evaluate(() => void (window.trap = () => window.trap() + 1));
  assert.equal(await set(page, "a", "7"), "ready");
  assert.match(await notice(page), /RangeError/);
  assert.equal(await set(page, "a", "51"), "ready");
  assert.match(await panel(page, "lines"), /on 2 lines/);
});

test("the page survives a file that it has no memory for", async () => {
  const page = await site.open("lab=generators&gen=data");
  await page.locator('[name="data"]').evaluate((input) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(80e6)], "large.bin"));
    input.files = transfer.files;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });
  assert.match(await notice(page), /ran out of memory/);
  await settled(page);
  assert.equal(await go(page, "a=7"), "ready");
  assert.match(await panel(page, "lines"), /on 7 lines/);
});

test("an instance that traps leaves no listener, worker, memory or awaited report", async () => {
  const page = await site.open("", rigged("on 7 lines"));
  const devtools = await page.context().newCDPSession(page);
  async function listeners() {
    const { result } = await devtools.send("Runtime.evaluate", { expression: "window" });
    return (await devtools.send("DOMDebugger.getEventListeners", { objectId: result.objectId })).listeners.length;
  }
  await set(page, "a", "51");
  const before = await listeners();

  const awaited = report(page, ENDLESS);
  while (page.workers().length === 0) await page.waitForEvent("worker");
  const ended = page.workers().map((worker) => new Promise((resolve) => worker.on("close", resolve)));
  await set(page, "a", "7");
  assert.equal((await awaited).key, "link");
  await Promise.all(ended);

  for (let i = 0; i < 4; i++) assert.equal(await set(page, "a", "7"), "ready");
  assert.deepEqual([await instances(page), await page.locator('[name="a"]').inputValue(), await listeners()], [6, "51", before]);
  assert.equal((await report(page, "a=7")).lines.nu_squared, "50");
  // The console keeps the errors that it shows, and through them their instances.
  await devtools.send("Runtime.discardConsoleEntries");
  for (let i = 0; i < 3; i++) await devtools.send("HeapProfiler.collectGarbage");
  assert.deepEqual(await page.evaluate(() => window.memories.map((memory) => Boolean(memory.deref()))), [false, false, false, false, false, true]);
});

test("a link that traps as it opens gives its lab's defaults, and traps never loop", async () => {
  const page = await site.open("lab=explorer&a=7&theme=dark", rigged("on 7 lines"));
  assert.equal((await reported(page)).get("a"), "7");
  assert.match(await panel(page, "lines"), /on 13 lines/);
  assert.equal(await page.locator("html").getAttribute("data-theme"), "dark");

  const hopeless = await site.open("lab=qmc&dim=3", rigged("."));
  assert.match(await hopeless.locator(".splash").innerText(), /cannot show any view/);
  assert.equal((await reported(hopeless)).get("dim"), "3");
  assert.equal((await report(hopeless, "a=7")).key, "link");
  assert.deepEqual([await settled(hopeless), await instances(hopeless)], ["error", 3]);
  await hopeless.evaluate(() => delete window.fatal);
  assert.equal(await go(hopeless, "a=7"), "ready");
  assert.match(await panel(hopeless, "lines"), /on 7 lines/);
});

test("an embedding page hears of a trap, and its next link is shown", async () => {
  const course = await serve({
    pages: {
      "/page.html": `<!doctype html><script>heard = []; addEventListener("message", ({ data }) => heard.push(data))</script>
        <script src="${site.server.url}embed.js"></script><rng-lab a="7" show="lines"></rng-lab>`,
    },
  });
  const page = await site.visit(`${course.origin}/page.html`, rigged("on 7 lines"));
  const heard = (type) => page.evaluate((wanted) => window.heard.filter((message) => message.type === wanted), `rnglab:${type}`);
  await page.waitForFunction(() => document.querySelector("rng-lab").report);
  assert.deepEqual((await heard("error")).map(({ key, link }) => [key, new URLSearchParams(link).get("a")]), [["link", "7"]]);
  await page.locator("rng-lab").evaluate((lab) => lab.setAttribute("a", "51"));
  await page.waitForFunction(() => document.querySelector("rng-lab").report.lines.nu_squared === "5");
  assert.equal((await heard("loaded")).length, 1);
});

test("a worker that runs out of memory gives its link, and is replaced", async () => {
  const page = await site.open(LONG);
  const [worker] = page.workers();
  assert.equal(await go(page, HUNGRY), "error");
  assert.match(await notice(page), /A computation.*ran out of memory.*send this link/);
  assert.equal((await reported(page)).get("n"), "2^24");
  assert.match(await page.locator(".banner").innerText(), /computation failed/);
  assert.equal(await set(page, "n", "2^18"), "ready");
  assert.ok(page.workers().length > 0 && !page.workers().includes(worker));
  assert.equal((await report(page, HUNGRY)).key, "link");
});
