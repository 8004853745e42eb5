// What the browser tests, the benchmarks and the screenshots share: servers on loopback, and a browser.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const DIST = join(ROOT, "dist");
/** The least policy that docs/embedding.md promises to be enough. */
export const POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; connect-src 'self'; img-src 'self'";
export const FOLDER = "/~prof/course/";
const TYPES = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".txt": "text/plain" };

export function program(...names) {
  const paths = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = paths.find((path) => existsSync(path));
  if (!found) throw new Error(`${names[0]} is not on PATH`);
  return found;
}

/** The names of the files that the page in dist/ loads, and that are named by their content. */
export const files = () => JSON.parse(/id="files">(.*?)</.exec(readFileSync(join(DIST, "index.html"), "utf8"))[1]);

/** A line of some speed, which the responses under way share equally. It gives the function that sends one. */
function line(megabits) {
  if (megabits === Infinity) return (response, body) => response.end(body);
  const transfers = new Set();
  let last;
  function tick() {
    const now = performance.now();
    let allowance = Math.floor((now - last) * 125 * megabits);
    last = now;
    // Shortest first, so that what one leaves goes to the others.
    const queue = [...transfers].sort((a, b) => a.rest.length - b.rest.length);
    for (const [index, transfer] of queue.entries()) {
      const part = transfer.rest.subarray(0, Math.floor(allowance / (queue.length - index)));
      allowance -= part.length;
      transfer.rest = transfer.rest.subarray(part.length);
      transfer.response.write(part);
      if (transfer.rest.length > 0) continue;
      transfer.response.end();
      transfers.delete(transfer);
    }
    if (transfers.size > 0) setTimeout(tick, 4);
  }
  return (response, body) => {
    if (transfers.size === 0) {
      last = performance.now();
      setTimeout(tick, 4);
    }
    transfers.add({ response, rest: body });
  };
}

/**
 * A teacher's web server: `dist` under a sub-path, unknown types as application/octet-stream, no compression, no CORS,
 * COOP or COEP. `pages` maps further paths to their content; `policy` is the Content-Security-Policy of the site's own
 * files; `headers(name)` gives more headers for one of those; and `megabits` is the speed of its one line.
 */
export async function serve({ dist = DIST, policy = POLICY, pages = {}, missing = [], heard = () => {}, headers = () => ({}), megabits = Infinity } = {}) {
  const transmit = line(megabits);
  // A browser that cannot be driven tells a whole report in the address of a request.
  const server = createServer({ maxHeaderSize: 1 << 20 }, (request, response) => {
    const { pathname: path, searchParams } = new URL(request.url, "http://127.0.0.1");
    heard(path, searchParams);
    const name = path.slice(FOLDER.length) || "index.html";
    const file = join(dist, name);
    function send(fields, body) {
      response.writeHead(200, { ...fields, "content-length": body.length });
      transmit(response, body);
    }
    if (path in pages) {
      send({ "content-type": TYPES[extname(path)] ?? TYPES[".html"] }, Buffer.from(pages[path]));
    } else if (path.startsWith(FOLDER) && !missing.includes(name) && statSync(file, { throwIfNoEntry: false })?.isFile()) {
      const type = { "content-type": TYPES[extname(name)] ?? "application/octet-stream" };
      send({ ...type, ...(policy && { "content-security-policy": policy }), ...headers(name) }, readFileSync(file));
    } else {
      response.writeHead(path === "/favicon.ico" ? 204 : 404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, url: origin + FOLDER, pages };
}

/** What the first screen may download, gzipped, before a test asks whether that was meant. */
export const TRIPWIRE = 1e6;

/** Each request that the first screen makes of a session's browser: the name of the file, and its size gzipped. */
export async function firstScreen(site, link = "") {
  const names = [];
  const server = await serve({ heard: (path) => path.startsWith(FOLDER) && names.push(path.slice(FOLDER.length) || "index.html") });
  await settled(await site.visit(`${server.url}#${link}`));
  return names.map((name) => {
    const content = readFileSync(join(DIST, name));
    return [name, name.endsWith(".gz") ? content.length : gzipSync(content, { level: 9 }).length];
  });
}

export const launch = (flags = [], options = {}) =>
  chromium.launch({
    ...options,
    executablePath: process.env.CHROMIUM ?? program("chromium", "chromium-browser", "google-chrome"),
    args: ["--disable-gpu", "--disable-quic", ...flags],
  });

/** Waits until the page or frame has painted its view, and gives `ready` or `error`. */
export async function settled(page, timeout = 60_000) {
  // Two frames let a change of address or of size reach the page.
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  const root = page.locator("html:is([data-state=ready], [data-state=error])");
  return root.getAttribute("data-state", { timeout });
}

/** A browser and a server. `open(link, contextOptions)` gives a settled page, whose `faults` lists its errors. */
export async function session(serverOptions, browserFlags, launchOptions) {
  const [browser, server] = await Promise.all([launch(browserFlags, launchOptions), serve(serverOptions)]);
  async function visit(url, { before, ...options } = {}) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, locale: "en-GB", ...options });
    const page = await context.newPage();
    page.setDefaultTimeout(20_000);
    page.faults = [];
    page.on("pageerror", (error) => page.faults.push(String(error)));
    page.on("console", (message) => message.type() === "error" && page.faults.push(message.text()));
    page.on("request", (request) => /^(http:\/\/127\.0\.0\.1:|blob:|data:|file:)/.test(request.url()) || page.faults.push(request.url()));
    await before?.(page);
    await page.goto(url);
    return page;
  }
  async function open(link = "", options = {}) {
    const page = await visit(`${server.url}#${link}`, options);
    await settled(page);
    return page;
  }
  const closePages = () => Promise.all(browser.contexts().map((context) => context.close()));
  return { browser, server, visit, open, closePages, close: () => browser.close() };
}

/** Follows another link in the same page. */
export async function go(page, link) {
  await page.evaluate((hash) => void (location.hash = hash), link);
  return settled(page);
}

/** Types in, or chooses from, the control of a key. */
export async function set(page, key, value) {
  const control = page.locator(`[name="${key}"]`).first();
  const type = await control.evaluate((element) => {
    element.closest("details")?.setAttribute("open", "");
    return element.type;
  });
  if (type === "select-one") await control.selectOption(value);
  else if (type === "radio") await page.locator(`[name="${key}"][value="${value}"]`).click();
  else if (type === "checkbox") await control.setChecked(value);
  else await control.fill(value);
  return settled(page);
}

/** The button of that name, with the folds around it opened. */
export async function button(page, name) {
  const found = page.getByRole("button", { name, exact: true });
  if ((await found.count()) === 0) {
    await page.getByRole("button", { name, exact: true, includeHidden: true }).evaluateAll((buttons) => {
      for (let fold = buttons[0]?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    });
  }
  return found;
}

export async function press(page, name) {
  await (await button(page, name)).click();
  return settled(page);
}

/** The text of a panel, with plain spaces. */
export const panel = async (page, id) => (await page.locator(`[data-panel="${id}"]`).last().innerText()).replace(/\s+/g, " ");

/** The report of a link, or `{ key, message }`. */
export const report = (page, link) => page.evaluate((text) => window.rngLab.report(text).catch((error) => error), link);

/** The same from the command, which `cargo build` has made. */
export const command = (...words) => execFileSync(join(ROOT, "target/debug/rnglab"), words, { encoding: "utf8", maxBuffer: 1 << 28 });

/** How many of a canvas's pixels are close to a colour; by default the light theme's blue. */
export const pixels = (canvas, colour = [11, 99, 176]) =>
  canvas.evaluate((element, [r, g, b]) => {
    const { data } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
    let count = 0;
    for (let i = 0; i < data.length; i += 4) count += Math.abs(data[i] - r) + Math.abs(data[i + 1] - g) + Math.abs(data[i + 2] - b) < 60;
    return count;
  }, colour);

/** The ids of the registry, read from the page's own navigation. */
export async function labs(page) {
  const ids = await page.locator("nav a").evaluateAll((links) => links.map((link) => /lab=(\w+)/.exec(link.hash)[1]));
  if (ids.length < 11) throw new Error(`the navigation has only ${ids}`);
  return ids;
}
