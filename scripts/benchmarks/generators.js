// Nanoseconds an output for each family, in wasm beside native, and against plain JavaScript.
import { execFileSync } from "node:child_process";
import { report } from "../../tests/browser/harness.js";

const FAMILIES = {
  LCG: ["RANDU", "LCG16807", "Java"],
  "Combined LCGs": ["WichmannHill", "CombLec88"],
  MRG: ["MRG32k3a", "MRG31k3p", "DX-47-3"],
  "Lagged Fibonacci": ["LFib31_55_24_add", "LFib64_55_24_mul"],
  "With carry": ["SWB24", "RANLUX389"],
  "F2-linear": ["MT19937", "WELL19937a", "LFSR113", "xorshift64"],
  Mixed: ["KISS99", "MatlabRand"],
  Nonlinear: ["ICG", "Coveyou64"],
  Cryptographic: ["ISAAC", "AES-CTR", "SHA1-CTR", "crypto"],
  Recent: ["PCG64", "xoshiro256++", "SplitMix64", "Philox"],
};

/** Runs in the page. Each baseline fills a typed array from local state, with no branch that depends on the data. */
function baseline(id) {
  const out = new Float64Array(16 * 624);
  const s = new Float64Array(6).fill(12345);
  const mt = new Int32Array(624).fill(12345);
  for (let j = 1; j < 624; j++) mt[j] = Math.imul(1812433253, mt[j - 1] ^ (mt[j - 1] >>> 30)) + j;
  const twist = (i, next, far) => {
    const y = (mt[i] & 0x80000000) | (mt[next] & 0x7fffffff);
    mt[i] = mt[far] ^ (y >>> 1) ^ (-(y & 1) & 0x9908b0df);
  };
  const fill = {
    MRG32k3a() {
      let x0 = s[0], x1 = s[1], x2 = s[2], y0 = s[3], y1 = s[4], y2 = s[5];
      for (let i = 0; i < out.length; i++) {
        let x = 1403580 * x1 - 810728 * x0;
        let y = 527612 * y2 - 1370589 * y0;
        x -= Math.floor(x / 4294967087) * 4294967087;
        y -= Math.floor(y / 4294944443) * 4294944443;
        (x0 = x1), (x1 = x2), (x2 = x), (y0 = y1), (y1 = y2), (y2 = y);
        out[i] = (x - y + 4294967087 * (x <= y)) * 2.328306549295728e-10;
      }
      s.set([x0, x1, x2, y0, y1, y2]);
    },
    MT19937() {
      for (let at = 0; at < out.length; at += 624) {
        for (let i = 0; i < 227; i++) twist(i, i + 1, i + 397);
        for (let i = 227; i < 623; i++) twist(i, i + 1, i - 227);
        twist(623, 0, 396);
        for (let i = 0; i < 624; i++) {
          let z = mt[i] ^ (mt[i] >>> 11);
          z ^= (z << 7) & 0x9d2c5680;
          z ^= (z << 15) & 0xefc60000;
          out[at + i] = (((z ^ (z >>> 18)) >>> 0) + 0.5) / 4294967296;
        }
      }
    },
  }[id];
  fill();
  const check = out[5000];
  let least = Infinity;
  for (let run = 0; run < 30; run++) {
    const start = performance.now();
    for (let block = 0; block < 200; block++) fill();
    least = Math.min(least, performance.now() - start);
  }
  return { check, ns: (least * 1e6) / (200 * out.length) };
}

export default async function ({ site, built, inBrowser, row, figure }) {
  const page = await site.open("lab=generators");
  const link = "lab=generators&speed=1";
  const byId = ({ speeds }) => Object.fromEntries(speeds.map(({ id, ns }) => [id, ns]));
  const wasm = byId(await report(page, link));
  const native = byId(JSON.parse(execFileSync(built("rnglab"), ["report", link])));
  for (const [family, ids] of Object.entries(FAMILIES)) {
    for (const id of ids) row(`${family}: ${id}`, `wasm ${figure(wasm[id])} ns`, `native ${figure(native[id])} ns`);
  }
  for (const id of ["MRG32k3a", "MT19937"]) {
    const { check, ns } = await page.evaluate(baseline, id);
    const { outputs } = await report(page, `lab=generators&gen=${id}&skip=5000&n=1`);
    if (outputs[0] !== check) throw new Error(`the JavaScript ${id} gives other numbers`);
    row(`${id} in plain JavaScript`, `${figure(ns)} ns`, `wasm is ${figure(ns / wasm[id])} times as fast`);
  }
  for (const id of ["LCG16807", "MRG32k3a", "SWB_222_237", "DX-1597-2-7"]) {
    row(`skip=2^100 for ${id}`, `${figure(await inBrowser(page, `lab=generators&gen=${id}&skip=2^100`, 3))} ms`);
  }
}
