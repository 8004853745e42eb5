// The spectral test beside PARI/GP, an exhaustive search, and the lattice lab under a drag.
import { execFileSync } from "node:child_process";
import { go, program } from "../../tests/browser/harness.js";
import { move } from "./explorer.js";

const COUNT = 200;
const multiplier = (i) => (6364136223846793005n * BigInt(2 * i + 1) ** 3n) % 2n ** 64n;

/**
 * Milliseconds a multiplier for PARI's exact ν² in 2 to t dimensions, at its quickest: each basis is
 * reduced from the last, and the enumeration is in doubles unless they fail.
 */
function pari(t, count) {
  const script = `m = 2^64; A = [${Array.from({ length: count }, (_, i) => multiplier(i))}];
    test(a) = my(B = Mat(m)); for(t = 2, ${t}, \\
      B = matconcat([B, -lift(Mod(a, m)^(t - 1)) * vectorv(t - 1, i, i == 1); 0, 1]); B *= qflll(B); \\
      G = B~ * B; norml2(B * iferr(qfminim(G, , 1), E, qfminim(G, , 1, 2))[3][, 1]));
    start = getwalltime(); foreach(A, a, test(a)); print(getwalltime() - start)`;
  return Number(execFileSync(program("gp"), ["-q", "-s", "64M"], { input: script, encoding: "utf8" })) / count;
}

/** Milliseconds a change when each is made as soon as the last is painted: 16.7 keeps up with a 60 Hz screen. */
const drag = (page, key, values) =>
  page.evaluate(async ([name, texts]) => {
    const start = performance.now();
    for (const text of texts) {
      const field = Object.assign(document.querySelector(`[name="${name}"]`), { value: text });
      field.dispatchEvent(new Event("input", { bubbles: true }));
      do await new Promise(requestAnimationFrame);
      while (document.documentElement.dataset.state !== "ready");
    }
    return (performance.now() - start) / texts.length;
  }, [key, values]);

export default async function ({ site, inBrowser, best, row, figure }) {
  const page = await site.open("lab=lattice&view=bits");
  for (const [t, count] of [[8, COUNT], [24, 10]]) {
    const links = Array.from({ length: count }, (_, i) => `lab=lattice&m=2^64&a=${multiplier(i)}&c=1&t=${t}`);
    const whole = await best(() => page.evaluate(async (texts) => {
      const start = performance.now();
      for (const text of texts) await window.rngLab.report(text);
      return (performance.now() - start) / texts.length;
    }, links), 3);
    const search = `lab=lattice&m=2^64&a=5&c=1&t=${t}&view=map&tries=${20 * count}`;
    const searching = (await inBrowser(page, search, 3)) / 20 / count;
    row(`m = 2^64, t = 2 to ${t}: ms a multiplier`, `PARI/GP ${figure(await best(() => pari(t, count), 3))}`,
      `whole report ${figure(whole)}`, `in a search ${figure(searching)}`);
  }
  const search = "lab=lattice&m=65521&a=2&view=map";
  row("every multiplier of 65521, t = 2 to 8: ms", figure(await inBrowser(page, search, 3)));
  await go(page, "lab=lattice&m=2^64&a=5&c=1");
  const steps = Array.from({ length: 60 }, (_, i) => i + 1);
  row("a drag with 10^5 points, m = 2^64: ms a change", `turning ${figure(await drag(page, "yaw", steps.map(String)))}`,
    `changing a ${figure(await drag(page, "a", steps.map((i) => String(multiplier(i)))))}`);
  // That pace cannot beat the screen's, and counts whatever else the machine does. This is the page's own time.
  await go(page, "lab=lattice&m=2^64&a=5&c=1");
  const times = (await move(page, '[name="yaw"]', Array.from({ length: 200 }, (_, i) => String(i - 100)))).sort((a, b) => a - b);
  const at = (share) => times[Math.floor(share * times.length)];
  row("input to painted: turning 10^5 points", `median ${figure(at(0.5))} ms`, `95th percentile ${figure(at(0.95))} ms`, `${figure(at(0.95) / (1000 / 60))} frame`);
}
