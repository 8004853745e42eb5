// Messages and lessons are files beside the module: when each is fetched, and what happens if it changes or fails.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import { DIST, FOLDER, files, go, labs, panel, press, report, serve, session, set, settled } from "./harness.js";

const site = await session();
after(site.close);
afterEach(site.closePages);

const { messages: MESSAGES, markdown: PARSER } = files();
const LESSON = "text/en/explorer.md";
const title = (language, name) => /^# (.*)/.exec(readFileSync(join(DIST, `text/${language}/${name}.md`), "utf8"))[1];
const plain = (text) => text.replace(/\s/g, " ");
const shownTitle = async (page) => plain(await page.locator(".lesson h2").innerText());
const language = (page) => page.locator("html").getAttribute("lang");

/** Opens a link on a host of its own. `texts()` gives the texts, and their parser, asked for since it was last called. */
async function hosted(link, options = {}) {
  const names = [];
  const server = await serve({ ...options, heard: (path) => names.push(path.slice(FOLDER.length)) });
  const page = await site.visit(`${server.url}#${link}`);
  const state = await settled(page);
  return { page, state, texts: () => names.splice(0).filter((name) => name.startsWith("text/") || name === PARSER).sort() };
}

test("each text is fetched when it is first shown, and once", async () => {
  const { page, texts } = await hosted("");
  assert.deepEqual(texts(), [MESSAGES.en]);
  await press(page, "Lesson");
  assert.deepEqual([await shownTitle(page), texts()], [title("en", "explorer"), [PARSER, LESSON]]);
  await go(page, "a=7&lesson=2");
  await go(page, "lab=lattice");
  assert.deepEqual(texts(), []);
  await go(page, "lab=lattice&lesson=1&lang=fr");
  assert.deepEqual([await shownTitle(page), texts()], [title("fr", "lattice"), ["text/fr/lattice.md", MESSAGES.fr]]);
  assert.deepEqual(page.faults, []);
  assert.deepEqual((await hosted("lang=fr")).texts(), [MESSAGES.fr]);
});

test("a lesson that is edited on the host shows at the next visit, however its editor saved it", async () => {
  const lesson = "# Leçon révisée\n\n## Début\n\n1. Où est **$x_n$**?\n\n[Essayer](#a=7)\n";
  const windows = lesson.replaceAll("\n", "\r\n");
  const saved = {
    "UTF-8": Buffer.from(lesson),
    "UTF-8 with a byte-order mark": Buffer.from(`\ufeff${windows}`),
    "UTF-16": Buffer.from(`\ufeff${windows}`, "utf16le"),
    "Windows-1252": Buffer.from(windows, "latin1"),
  };
  const pages = {};
  const { page } = await hosted("lesson=1", { pages, headers: () => ({ "cache-control": "max-age=3600" }) });
  assert.equal(await shownTitle(page), title("en", "explorer"));
  for (const [encoding, bytes] of Object.entries(saved)) {
    pages[FOLDER + LESSON] = bytes;
    await page.reload();
    await settled(page);
    const shown = await page.locator(".lesson :is(h2, h3, .primary button)").allInnerTexts();
    assert.deepEqual(shown, ["Leçon révisée", "Début", "Essayer"], encoding);
    assert.equal(await page.locator(".lesson ol li strong math").count(), 1, encoding);
  }
  await press(page, "Essayer");
  assert.match(await panel(page, "lines"), /on 7 lines/);
});

test("a lesson that fails to load is named beside a working lab, and the next change fetches it", async () => {
  for (const absent of [LESSON, PARSER]) {
    const missing = [absent];
    const { page, state, texts } = await hosted("lesson=1", { missing });
    assert.deepEqual([state, texts()], ["error", [PARSER, LESSON, MESSAGES.en]]);
    await page.getByText(`The file ${LESSON} could not be loaded`).waitFor();
    assert.match(await panel(page, "lines"), /on 13 lines/);
    missing.pop();
    assert.equal(await set(page, "a", "7"), "ready");
    assert.equal(await shownTitle(page), title("en", "explorer"));
  }
});

test("a language that fails to load gives way to another, and the next change fetches it", async () => {
  const missing = [MESSAGES.fr];
  const { page, state } = await hosted("lang=fr", { missing });
  assert.deepEqual([state, await language(page)], ["error", "en"]);
  await page.getByText(/The file text\/fr\/messages.* could not be loaded/).waitFor();
  missing.pop();
  assert.deepEqual([await set(page, "a", "7"), await language(page)], ["ready", "fr"]);
  assert.match(await panel(page, "lines"), /7 droites/);

  const speechless = await hosted("", { missing: Object.values(MESSAGES) });
  assert.match(await speechless.page.getByRole("alert").innerText(), /could not load.*messages/);
});

test("a lecture's link opens on its slide, also in place of a language that fails to load", async () => {
  for (const missing of [[], [MESSAGES.fr]]) {
    const { page } = await hosted("lecture=bad-generators&slide=3&lang=fr", { missing });
    assert.match(await page.locator(".caption p").innerText(), missing.length ? /sixty million/ : /soixante millions/);
    assert.equal(await page.locator('[name="m"]').first().inputValue(), "60466169");
  }
});

test("rngLab.report refuses in the language of its link, or in another if that one fails to load", async () => {
  const { page, texts } = await hosted("");
  const english = await report(page, "m=1");
  assert.deepEqual([english.key, texts()], ["m", [MESSAGES.en]]);
  const french = await report(page, "m=1&lang=fr");
  assert.deepEqual([french.key, texts(), await language(page)], ["m", [MESSAGES.fr], "en"]);
  assert.match(english.message, /must/);
  assert.match(french.message, /doit/);

  const without = await hosted("", { missing: [MESSAGES.fr] });
  assert.deepEqual(await report(without.page, "m=1&lang=fr"), english);
});

test("the single file has every lesson, the glossary and the lecture in each language, with no network", async () => {
  const page = await site.visit(pathToFileURL(join(DIST, "rnglab.html")).href, { offline: true });
  await settled(page);
  const requests = [];
  page.on("request", (request) => request.url().startsWith("blob:") || requests.push(request.url()));
  for (const [code, word, caption] of [["en", /Seed/, /sixty million/], ["fr", /Germe/, /soixante millions/]]) {
    for (const lab of (await labs(page)).filter((id) => id !== "contents")) {
      await page.evaluate((hash) => void (location.hash = hash), `lab=${lab}&lesson=1&lang=${code}`);
      await page.getByRole("heading", { name: title(code, lab), exact: true }).first().waitFor();
    }
    assert.equal(await go(page, `lab=contents&view=glossary&lang=${code}`), "ready");
    assert.match(await page.locator("main").innerText(), word);
    assert.equal(await go(page, `lecture=bad-generators&slide=3&lang=${code}`), "ready");
    assert.match(await page.locator(".caption p").innerText(), caption);
  }
  assert.deepEqual([requests, page.faults], [[], []]);
});
