import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { command, go, panel, pixels, press, report, session, set, settled } from "./harness.js";

const site = await session();
afterEach(site.closePages);
after(site.close);

const custom = (code, rest) => `${rest}&gen=custom&code=${encodeURIComponent(code)}`;
const message = (page, key) => page.locator(`#field-${key}-message`).innerText();

/** Seeded programs that use every operation, on operands around the sizes at which the compiler changes method. */
function* programs(count) {
  let state = 1n;
  const word = () => (state = BigInt.asUintN(64, 6364136223846793005n * state + 1442695040888963407n));
  const pick = (options) => options[Number(word() >> 33n) % options.length];
  const constant = () => {
    const bits = pick([2, 5, 16, 27, 31, 32, 33, 53, 54, 62, 63, 64, 65, 100]);
    return pick([`(2^${bits})`, `(2^${bits} - 1)`, `(2^${bits} + 1)`, `${2n + BigInt.asUintN(bits, word() * word() >> 20n)}`]);
  };
  const forms = `A + A;A - A;A * A;A * K;A mod K;A div K;A xor A;A and A;A or A;-A;~A;A << 13;A >> 70;A < A;A == A;A ? A : K;
    A << (A & 63);A >> (A mod 37);rotl(A, A, 32);rotr(A, A, 64);inv(A, 2^64 - 59);inv(A, 1000);A^5 mod K`.split(";");
  const expression = (depth) =>
    `(${pick(depth ? forms : ["x", "y", "x[n-3]", "y[n-40]", "n", "K"]).trim().replace(/[AK]/g, (slot) => (slot === "K" ? constant() : expression(depth - 1)))})`;
  for (let i = 0; i < count; i++) {
    const divisor = constant();
    yield `state x, y: u${pick([7, 32, 64, 128])}
      x = ${expression(2)} + 0x9e3779b97f4a7c15*n; y = ${expression(2)} xor x
      u = (${expression(2)} + y mod ${divisor})/${divisor}`;
  }
}

test("compiled programs give what the command's evaluator gives", async () => {
  const page = await site.open("lab=workshop");
  // The engine falls back on the evaluator, which would make this test compare it with itself.
  await page.evaluate(() => {
    window.modules = [];
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct(Instance, [module, imports]) {
        const instance = new Instance(module, imports);
        window.modules.push(WebAssembly.Module.imports(module).map((entry) => entry.kind).join());
        return instance;
      },
    });
  });
  let compared = 0;
  for (const code of programs(120)) {
    // Uniforms past the end of a block; then 32-bit words, through a test that reads nothing else.
    const links = ["lab=generators&n=2100", "lab=tests&test=collision&n=1200&t=1&d=1024&drop=22"].map((keys) => custom(code, keys));
    const outputs = await report(page, links[0]);
    if (outputs.key) continue;
    assert.deepEqual(outputs, JSON.parse(command("report", links[0])), code);
    assert.deepEqual(await report(page, links[1]), JSON.parse(command("report", links[1])), code);
    if (compared++ % 12 === 0) {
      await go(page, custom(code, "lab=generators"));
      assert.deepEqual(await page.evaluate(() => [...new Set(window.modules.splice(0))]), ["memory"], code);
    }
  }
  assert.ok(compared > 100, `${compared} programs`);
  assert.deepEqual(page.faults, []);
});

test("the report card follows the typing, and an error shows its place", async () => {
  const page = await site.open("lab=workshop");
  assert.match(await panel(page, "structure"), /LCG .* dimension 3/);
  assert.match(await panel(page, "program"), /compiled to \d+ bytes/);
  assert.match(await panel(page, "speed"), /About [\d.]+ ns/);
  assert.ok((await pixels(page.locator('[data-panel="scatter"] canvas').first())) > 1000);

  assert.equal(await set(page, "code", "state x: u32\nx = x ^ x << 13\nu = x / 2^32"), "error");
  assert.match(await message(page, "code"), /Line 2, column 7: .*xor/);
  await set(page, "code", "state x: u32; x ^= x << 13; x ^= x >> 17; x ^= x << 5; u = x / 2^32");
  assert.match(await panel(page, "period"), /2³² − 1/);
  assert.match(await panel(page, "tests"), /Matrix rank .* Fail/);

  await press(page, "Middle-square");
  const link = await page.evaluate(() => location.hash);
  const card = await report(page, link);
  assert.deepEqual(card, JSON.parse(command("report", link)));
  assert.match(await panel(page, "period"), new RegExp(`period ${card.period}, after a tail of ${card.tail}`));
  await page.getByRole("button", { name: "Collisions", exact: true }).click();
  await settled(page);
  assert.match(page.url(), /lab=tests.*675248/);
  assert.deepEqual(page.faults, []);
});

test("a file is read, asked about, predicted and carried to the other labs", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "rnglab-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const states = [16807];
  while (states.length < 3001) states.push((16807 * states.at(-1)) % 2147483647);
  const rows = states.slice(0, -1).map((x, i) => `${i + 1};${x};${(7 * x) % 1000}`);
  const file = join(folder, "tirages.csv");
  writeFileSync(file, Buffer.from(`\ufeffn°;état;autre\r\n${rows.join("\r\n")}`, "utf16le"));

  const page = await site.open("lab=workshop");
  await press(page, "Bring your numbers");
  await page.locator('[name="data"]').setInputFiles(file);
  await page.locator("#field-column-message", { hasText: "2 (“état”), 3 (“autre”)" }).waitFor();
  await set(page, "column", "état");
  assert.match(await message(page, "data"), /3000 integers, divided by 2³¹.−.1.*UTF-16/);
  assert.ok((await panel(page, "prediction")).includes(`x = ${states.at(-1).toLocaleString("en")}`));
  assert.match(await panel(page, "tests"), /needs 18,000/);

  const link = "lab=tests&gen=data&column=2&test=collision&n=";
  assert.deepEqual(await report(page, link + 1500), JSON.parse(command("report", link + 1500, "--data", file)));
  assert.match((await report(page, link + 1501)).message, /3002/);
  assert.deepEqual(page.faults, []);
});

test("a long file is read with progress and Stop, and its note follows the language", async () => {
  const page = await site.open("lab=generators&gen=data");
  const attach = () =>
    page.locator('[name="data"]').evaluate(async (input) => {
      const lines = Array.from({ length: 1e5 }, (_, i) => `0.${(48271 * (i + 1)) % 2147483647}\n`).join("");
      const transfer = new DataTransfer();
      transfer.items.add(new File(["u\n", ...Array(50).fill(lines)], "long.txt"));
      input.files = transfer.files;
      ["input", "change"].forEach((type) => input.dispatchEvent(new Event(type, { bubbles: true })));
      // Only a page that draws frames while it reads can show its bar move.
      const seen = new Set();
      while (seen.size < 3 && !document.getElementById("field-data-message").textContent.includes("5,000,000")) {
        await new Promise(requestAnimationFrame);
        const done = document.querySelector(".status progress")?.value;
        if (done < 0.5) seen.add(done);
      }
      document.querySelector(".status button")?.click();
      return seen.size;
    });
  assert.equal(await attach(), 3);
  await page.locator(".status", { hasText: "Stopped" }).getByRole("button").click();
  await page.locator("#field-data-message", { hasText: "5,000,000" }).waitFor();
  const english = await message(page, "data");
  await go(page, "lab=generators&gen=data&lang=fr");
  const french = await message(page, "data");
  assert.match(french, /5.000.000/);
  assert.deepEqual(english.split(". ").filter((sentence) => french.includes(sentence)), []);
  assert.deepEqual(page.faults, []);
});
