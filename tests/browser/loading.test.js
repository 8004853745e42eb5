// How the site reaches the browser: its files and their names, the hosts that serve them, and what fails to arrive.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { DIST, FOLDER, POLICY, ROOT, TRIPWIRE, files, firstScreen, panel, serve, session, settled } from "./harness.js";

const site = await session();
after(site.close);
afterEach(site.closePages);

const FILES = files();
const SINGLE_FILE = pathToFileURL(join(DIST, "rnglab.html")).href;
const built = (name) => readFileSync(join(DIST, name));
const source = (name) => readFileSync(join(ROOT, "static/text", name));

test("the first screen downloads the module once, one language, and less than the tripwire", async () => {
  const downloads = await firstScreen(site);
  const names = downloads.map(([name]) => name);
  assert.equal(names.filter((name) => name === FILES.module).length, 1);
  assert.deepEqual(names.filter((name) => name.startsWith("text/")), [FILES.messages.en]);
  const total = downloads.reduce((sum, [, size]) => sum + size, 0);
  assert.ok(total < TRIPWIRE, `${total} bytes gzipped`);
  assert.ok((await firstScreen(site, "lang=fr-CA")).some(([name]) => name === FILES.messages.fr));
});

test("every file is named by its content, except those that people name", () => {
  const all = readdirSync(DIST, { recursive: true }).filter((name) => statSync(join(DIST, name)).isFile());
  const byContent = (name) => name.includes(`-${createHash("sha256").update(built(name)).digest("hex").slice(0, 12)}.`);
  const pages = readdirSync(join(ROOT, "static/text"), { recursive: true }).filter((name) => name.endsWith(".md"));
  const fixed = ["embed.js", "index.html", "licences.txt", "rnglab.html", ...pages.map((name) => `text/${name}`)];
  assert.deepEqual(all.filter((name) => !byContent(name)).sort(), fixed.sort());
});

test("the module loads whatever the host makes of a .gz file", async () => {
  const hosts = [
    { "content-encoding": "gzip", "content-type": "application/wasm" },
    { "content-encoding": "gzip", "content-type": "application/x-gzip" },
    { "content-type": "application/gzip" },
    { "content-type": "text/plain; charset=iso-8859-1", "x-content-type-options": "nosniff" },
    { "content-type": "text/html" },
  ];
  for (const fields of hosts) {
    const server = await serve({ headers: (name) => (name.endsWith(".gz") ? fields : {}) });
    const page = await site.visit(server.url);
    assert.equal(await settled(page), "ready", JSON.stringify(fields));
    assert.match(await panel(page, "lines"), /on 13 lines/);
    assert.deepEqual(page.faults, []);
  }
});

test("where WebAssembly is forbidden, missing or damaged, the page says why", async () => {
  const module = built(FILES.module);
  const instead = (bytes) => ({ pages: { [FOLDER + FILES.module]: bytes } });
  const cases = [
    [{ policy: POLICY.replace(" 'wasm-unsafe-eval'", "") }, "", /this page forbids.*wasm-unsafe-eval/],
    [{ missing: [FILES.module] }, "#lang=fr", /n’a pas pu charger[^]*404/],
    [{ missing: [FILES.bindings] }, "", /could not load/],
    [instead(module.subarray(0, -1000)), "", /could not load/],
    [instead(Buffer.from(module).fill(0, 100_000, 100_010)), "", /could not load/],
    [instead("<!doctype html><title>Sign in</title>"), "", /could not load/],
  ];
  for (const [options, hash, cause] of cases) {
    const page = await site.visit((await serve(options)).url + hash);
    assert.equal(await settled(page), "error");
    assert.match(await page.getByRole("alert").innerText(), cause);
  }
  const old = await site.open("", { before: (page) => page.addInitScript(() => delete window.DecompressionStream) });
  assert.match(await old.getByRole("alert").innerText(), /too old/);
  const page = await site.visit(site.server.url, { javaScriptEnabled: false });
  assert.match(await page.locator("body").innerText(), /JavaScript is off/);
});

test("a page from before the site was replaced reloads, once", async () => {
  const stale = built("index.html").toString().replaceAll(FILES.module, "site-0123456789ab.wasm.gz");
  /** A host whose n-th answer for the page is the old one if `isStale(n)`. It gives the page and its count of loads. */
  async function visit(isStale) {
    const seen = { requests: 0, loads: 0 };
    const heard = (path) => {
      if (path !== FOLDER) return;
      if (isStale(seen.requests++)) server.pages[FOLDER] = stale;
      else delete server.pages[FOLDER];
    };
    const server = await serve({ heard });
    const before = (page) => page.on("request", (request) => (seen.loads += request.isNavigationRequest()));
    return [await site.visit(`${server.url}#a=7`, { before }), seen];
  }
  const [page, seen] = await visit((n) => n === 0);
  await page.locator("html[data-state=ready]").waitFor();
  assert.match(await panel(page, "lines"), /on 7 lines/);
  assert.equal(seen.loads, 2);

  // A proxy that keeps giving the old page to the tab, although the new one exists.
  const [stuck, tally] = await visit((n) => n % 2 === 0);
  await stuck.waitForFunction(() => performance.getEntriesByType("navigation")[0].type === "reload");
  assert.equal(await settled(stuck), "error");
  await stuck.waitForLoadState("networkidle");
  assert.match(await stuck.getByRole("alert").innerText(), /Reload the page/);
  assert.deepEqual(tally, { requests: 3, loads: 2 });

  const scriptless = await site.visit((await serve({ missing: readdirSync(DIST).filter((name) => name.endsWith(".js")) })).url);
  assert.match(await scriptless.locator("body").innerText(), /reload the page: the site may have been updated/);
});

/** Opens the site, and gives the function by which its module reads text. */
async function textReader(url) {
  const page = await site.visit(url, {
    // The bindings are called once the module is compiled, which leaves time to listen in.
    before: (fresh) => fresh.addInitScript(() => {
      const { compileStreaming } = WebAssembly;
      WebAssembly.compileStreaming = (response) => {
        const bindings = window.rngLabBindings;
        window.rngLabBindings = (host) => bindings((window.host = host));
        return compileStreaming(response);
      };
    }),
  });
  await settled(page);
  return async (language, name) => {
    const bytes = await page.evaluate((words) => new Promise((resolve) => window.host.text(...words, (got) => resolve(got && [...got]))), [language, name]);
    return bytes && Buffer.from(bytes);
  };
}

test("the module gets the messages and pages of each language, from the site and from the single file", async () => {
  for (const url of [site.server.url, SINGLE_FILE]) {
    const text = await textReader(url);
    for (const language of readdirSync(join(ROOT, "static/text"))) {
      const parts = readdirSync(join(ROOT, "static/text", language)).filter((name) => name.endsWith(".txt")).sort();
      assert.equal(String(await text(language, "messages")), parts.map((name) => source(`${language}/${name}`)).join("\n"));
      assert.deepEqual(await text(language, "explorer"), source(`${language}/explorer.md`));
    }
    for (const absent of [["en", "nothing"], ["xx", "messages"], ["en", "../fr/explorer"]]) assert.equal(await text(...absent), undefined);
  }
});

test("a page that is edited on the host is read afresh, and messages that failed are asked for again", async () => {
  const missing = [FILES.messages.fr];
  const server = await serve({ missing, headers: () => ({ "cache-control": "max-age=3600" }) });
  const text = await textReader(server.url);
  assert.deepEqual(await text("en", "explorer"), source("en/explorer.md"));
  const edited = Buffer.from("\ufeff# Édité\r\n", "utf16le");
  server.pages[`${FOLDER}text/en/explorer.md`] = edited;
  assert.deepEqual(await text("en", "explorer"), edited);

  assert.equal(await text("fr", "messages"), undefined);
  missing.pop();
  assert.deepEqual(await text("fr", "messages"), gunzipSync(built(FILES.messages.fr)));
});

test("the menu leads to the licence notices, which the single file carries too", async () => {
  const notices = built("licences.txt").toString();
  for (const owed of [/Frances Y\. Kuo and Stephen Joe/, /The Rust Project Developers/, /Copyright \(c\) Project Nayuki/, /^num-bigint \d/m, /Apache License/]) {
    assert.match(notices, owed);
  }
  assert.doesNotMatch(notices, /^(proptest|syn|rnglab) \d|^\.\.\/LICENSE/m);

  async function follow(url, event) {
    const page = await site.visit(url);
    await page.getByText("Menu", { exact: true }).click();
    return (await Promise.all([page.waitForEvent(event), page.getByRole("link", { name: /Licences/ }).click()]))[0];
  }
  assert.match(await (await follow(site.server.url, "popup")).locator("body").innerText(), /Université de Montréal/);
  assert.equal(readFileSync(await (await follow(SINGLE_FILE, "download")).path(), "utf8"), notices);
});
