// The statistical tests in the site, in plain JavaScript and in the native command.

/**
 * The same tests with typed arrays, run in the page. It stops at the counts, with no p-value. It gives its time, and
 * figures that must be the site's too: the counts of repeats, and where SmallCrush's last test starts.
 */
function baseline([test, name]) {
  const BLOCK = 4096;
  const block = new Float64Array(BLOCK);
  const refill = {
    LCG16807(x = 12345) {
      return () => {
        let state = x;
        for (let i = 0; i < BLOCK; i++) {
          state *= 16807;
          state -= Math.floor(state / 2147483647) * 2147483647;
          block[i] = state * (1 / 2147483647);
        }
        x = state;
      };
    },
    MRG32k3a(s = new Float64Array(6).fill(12345)) {
      return () => {
        let a = s[0], b = s[1], c = s[2], d = s[3], e = s[4], f = s[5];
        for (let i = 0; i < BLOCK; i++) {
          let p = 1403580 * b - 810728 * a;
          let q = 527612 * f - 1370589 * d;
          p -= Math.floor(p / 4294967087) * 4294967087;
          q -= Math.floor(q / 4294944443) * 4294944443;
          (a = b), (b = c), (c = p), (d = e), (e = f), (f = q);
          // Adds the modulus when p ≤ q, without a branch.
          block[i] = (p - q - 4294967087 * Math.floor((p - q - 0.5) * 2 ** -33)) * 2.328306549295728e-10;
        }
        (s[0] = a), (s[1] = b), (s[2] = c), (s[3] = d), (s[4] = e), (s[5] = f);
      };
    },
    MT19937(s = new Int32Array(624), at = 0) {
      s[0] = 12345;
      for (let i = 1; i < 624; i++) s[i] = Math.imul(1812433253, s[i - 1] ^ (s[i - 1] >>> 30)) + i;
      return () => {
        let k = at;
        for (let i = 0; i < BLOCK; i++) {
          const after = k === 623 ? 0 : k + 1;
          let y = (s[k] & 0x80000000) | (s[after] & 0x7fffffff);
          y = s[k] = s[k < 227 ? k + 397 : k - 227] ^ (y >>> 1) ^ (-(y & 1) & 0x9908b0df);
          y ^= y >>> 11;
          y ^= (y << 7) & 0x9d2c5680;
          y ^= (y << 15) & 0xefc60000;
          block[i] = ((y ^ (y >>> 18)) >>> 0) / 4294967296;
          k = after;
        }
        at = k;
      };
    },
  }[name]();
  const place = new Int32Array([BLOCK, -1]);
  const next = () => {
    if (place[0] === BLOCK) refill(), (place[0] = 0), place[1]++;
    return block[place[0]++];
  };
  const bits = (drop, count) => ((next() * 4294967296) << drop) >>> (32 - count) | 0;
  const ones = (x) => {
    x -= (x >>> 1) & 0x55555555;
    x = (x & 0x33333333) + ((x >>> 2) & 0x33333333);
    return Math.imul((x + (x >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  };

  /** Repeats among keys of two halves, by open addressing. */
  function repeats(high, low) {
    const shift = Math.clz32(high.length) - 1;
    const table = new Int32Array(2 ** (32 - shift));
    let count = 0;
    for (let i = 0; i < high.length; i++) {
      let at = Math.imul(Math.imul(high[i], 0x85ebca6b) ^ low[i], 0x9e3779b1) >>> shift;
      let j;
      while ((j = table[at] - 1) >= 0 && (high[j] !== high[i] || low[j] !== low[i])) at = (at + 1) & (table.length - 1);
      if (j < 0) table[at] = i + 1;
      else count++;
    }
    return count;
  }
  function points(n, width) {
    const [high, low] = [new Int32Array(n), new Int32Array(n)];
    for (let i = 0; i < n; i++) (high[i] = bits(0, width)), (low[i] = bits(0, width));
    return [high, low];
  }
  /** Sorts keys of two halves: into about n buckets by their leading bits, then by insertion. */
  function sorted(high, low, width) {
    const [n, shift] = [high.length, width - (31 - Math.clz32(high.length))];
    const [ends, x, y] = [new Int32Array((1 << (width - shift)) + 1), new Int32Array(n), new Int32Array(n)];
    for (let i = 0; i < n; i++) ends[(high[i] >> shift) + 1]++;
    for (let i = 1; i < ends.length; i++) ends[i] += ends[i - 1];
    for (let i = 0; i < n; i++) {
      const at = ends[high[i] >> shift]++;
      (x[at] = high[i]), (y[at] = low[i]);
    }
    for (let i = 1, j; i < n; i++) {
      const a = x[i], b = y[i];
      for (j = i; j > 0 && (x[j - 1] > a || (x[j - 1] === a && y[j - 1] > b)); j--) (x[j] = x[j - 1]), (y[j] = y[j - 1]);
      (x[j] = a), (y[j] = b);
    }
    return [x, y];
  }
  function birthday(n, width) {
    const [high, low] = sorted(...points(n, width), width);
    let [a, b] = [high[0] + (1 << width), low[0]];
    for (let i = n - 1; i >= 0; i--) {
      const x = high[i], y = low[i];
      (high[i] = a - x + ((b - y) >> 31)), (low[i] = (b - y) & ((1 << width) - 1));
      (a = x), (b = y);
    }
    return repeats(high, low);
  }
  const counts = new Int32Array(301 * 400);
  const rest = [
    function gap() {
      for (let i = 0; i < 200_000; i++) {
        let length = 0;
        while (bits(22, 8) !== 0) length++;
        counts[Math.min(length, 1114)]++;
      }
    },
    function poker() {
      const seen = new Int32Array(64);
      for (let hand = 1; hand <= 400_000; hand++) {
        let kinds = 0;
        for (let j = 0; j < 64; j++) {
          const card = bits(24, 6);
          (kinds += (seen[card] !== hand) | 0), (seen[card] = hand);
        }
        counts[kinds]++;
      }
    },
    function coupon() {
      for (let i = 0; i < 500_000; i++) {
        let seen = 0, length = 0;
        for (; seen !== 0xffff && length < 61; length++) seen |= 1 << bits(26, 4);
        counts[length + ((seen !== 0xffff) | 0)]++;
      }
    },
    function maximum(n = 2_000_000) {
      const [high, low] = [new Int32Array(n), new Int32Array(n)];
      for (let i = 0; i < n; i++) {
        const most = Math.max(next(), next(), next(), next(), next(), next());
        const cube = most * most * most, scaled = cube * cube * 2 ** 26;
        counts[(cube * cube * 100_000) | 0]++;
        (high[i] = scaled), (low[i] = (scaled - high[i]) * 2 ** 26);
      }
      const [x, y] = sorted(high, low, 26);
      let sum = 0;
      for (let i = 0; i < n; i++) {
        const u = (x[i] + (y[i] + 0.5) / 2 ** 26) / 2 ** 26;
        sum += (2 * i + 1) * Math.log(u) + (2 * (n - i) - 1) * Math.log(1 - u);
      }
      return sum;
    },
    function weight() {
      for (let i = 0; i < 200_000; i++) {
        let hits = 0;
        for (let j = 0; j < 256; j++) hits += (bits(27, 3) === 0) | 0;
        counts[hits]++;
      }
    },
    function rank() {
      const halves = new Int32Array(120);
      for (let i = 0; i < 20_000; i++) {
        let found = 0;
        for (let j = 0; j < 120; j++) halves[j] = (bits(20, 10) << 20) | (bits(20, 10) << 10) | bits(20, 10);
        for (let j = 0; j < 120; j += 2) {
          const a = halves[j], b = halves[j + 1], side = a ? 0 : 1, pivot = a ? a & -a : b & -b;
          found += (pivot !== 0) | 0;
          for (let k = j + 2; k < 120; k += 2) {
            const mask = -(halves[k + side] & pivot) >> 31;
            (halves[k] ^= a & mask), (halves[k + 1] ^= b & mask);
          }
        }
        counts[found]++;
      }
    },
    function hamming() {
      for (let i = 0; i < 500_000; i++) {
        let first = 0, second = 0;
        for (let j = 0; j < 30; j++) first += ones(bits(20, 10));
        for (let j = 0; j < 30; j++) second += ones(bits(20, 10));
        counts[301 * first + second]++;
      }
    },
  ];
  function walk() {
    for (let i = 0; i < 1_000_000; i++) {
      let height = 0, peak = 0, above = 0, returns = 0, changes = 0, before = 0;
      for (let j = 0; j < 5; j++) {
        for (let word = bits(0, 30), shift = 28; shift >= 0; shift -= 2) {
          const odd = height + ((word >> shift) & 2) - 1;
          height = odd + ((word >> shift) & 1) * 2 - 1;
          peak = Math.max(peak, odd, height);
          (above += -odd >>> 31), (returns += Math.clz32(height) >> 5);
          (changes += Math.imul(odd, before) >>> 31), (before = odd);
        }
      }
      counts[(height + 150) >> 1]++, counts[151 + peak]++, counts[302 + above]++, counts[453 + returns]++, counts[604 + changes]++;
    }
  }

  const start = performance.now();
  let figures;
  if (test === "collision") figures = [repeats(...points(2 ** 19, 15))];
  else if (test === "birthday") figures = [birthday(2 ** 18, 26)];
  else {
    figures = [birthday(5_000_000, 30), repeats(...points(5_000_000, 16))];
    rest.forEach((run) => run());
    figures.push(place[1] * BLOCK + place[0]);
    walk();
  }
  return { millis: performance.now() - start, figures };
}

// TestU01 1.2.3 (gcc -O2) in milliseconds, as recorded on a machine of the kind in docs/performance.md; not run here.
const CASES = [
  { test: "collision", gen: "LCG16807", keys: "n=2^19&d=2^15", tenfold: "n=10*2^19&d=2^15", testu01: 115, target: 5, runs: 9 },
  { test: "birthday", gen: "LCG16807", keys: "n=2^18&d=2^26", tenfold: "n=10*2^18&d=2^26", testu01: 55, target: 3, runs: 9 },
  { test: "smallcrush", gen: "MRG32k3a", keys: "", testu01: 12_400, target: 2, runs: 2 },
  { test: "smallcrush", gen: "MT19937", keys: "", testu01: 7000, target: 2, runs: 2 },
];

export default async function ({ site, inBrowser, natively, row, figure }) {
  for (const { test, gen, keys, tenfold, testu01, target, runs } of CASES) {
    const page = await site.open("lab=tests");
    const link = `lab=tests&gen=${gen}&test=${test}&`;
    const { statistics } = await page.evaluate((text) => window.rngLab.report(text), link + keys);
    const ours = statistics.slice(0, 2).map((one) => one.statistic).concat(statistics.slice(10, 11).map((one) => Number(one.after)));
    const wasm = await inBrowser(page, link + keys, runs);
    // Each call of the baseline is new code to the engine, so it repeats within one evaluation to warm up.
    const repeated = `(() => { const run = ${baseline}; return Array.from({ length: ${tenfold ? runs : 1} }, () => run(["${test}", "${gen}"])); })()`;
    const results = await page.evaluate(repeated);
    if (String(results[0].figures) !== String(ours)) throw new Error(`JavaScript finds ${results[0].figures}, the site ${ours}`);
    const script = Math.min(...results.map((result) => result.millis));
    const native = await natively(link + keys, runs);
    row(`${test}, ${gen}`, `site ${figure(wasm)} ms`, `JavaScript ${figure(script)} ms`, `native ${figure(native)} ms`);
    row("  against TestU01's recorded time", `${figure(testu01 / wasm)} × as fast (target ${target})`);
    if (tenfold) row("  ten times the points", `${figure((await inBrowser(page, link + tenfold, 3)) / wasm)} × the time`);
    await site.closePages();
  }
}
