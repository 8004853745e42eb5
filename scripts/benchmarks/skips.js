// How long a first long skip holds the page.
import { go } from "../../tests/browser/harness.js";

const SKIPS = [
  // The baseline: what the lab itself takes.
  "gen=MRG32k3a&skip=9",
  "gen=WELL44497a&skip=2^100",
  "gen=MT19937&skip=2^256",
  "gen=DX-1597-2-7&skip=2^100",
  "gen=SWB_222_237&skip=2^100",
  "gen=MRG32k3a&skip=2^65535",
  "gen=LFSR113&skip=2^65535",
  "gen=custom&code=x = (x*x + 7) mod (2^61-1); u = x / (2^61-1)&skip=2^24",
];

/** Follows a link. It gives the milliseconds of the page's longest frame, and those until the view is painted. */
const follow = (page, link) =>
  page.evaluate(async (hash) => {
    const start = performance.now();
    let [last, longest] = [start, 0];
    location.hash = hash;
    await new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    // A timer runs as soon as the page is free, so a gap between two is the time for which it was held.
    do {
      await new Promise((resolve) => setTimeout(resolve));
      const now = performance.now();
      [last, longest] = [now, Math.max(longest, now - last)];
    } while (document.documentElement.dataset.state === "busy");
    if (document.documentElement.dataset.state !== "ready") throw new Error(`${hash} is refused`);
    return { longest, whole: last - start };
  }, link);

export default async function ({ site, row, figure }) {
  const page = await site.open();
  for (const skip of SKIPS) {
    // A lab with little to draw. Each run skips another distance, since the page remembers where a skip lands.
    const link = `lab=variates&n=100&${skip}`;
    await go(page, link.replace(/&skip.*/, ""));
    const runs = [];
    for (let run = 1; run <= 5; run++) runs.push(await follow(page, `${link}-${run}`));
    const least = (name) => figure(Math.min(...runs.map((run) => run[name])));
    row(skip.replace(/code=.*&/, ""), `page held ${least("longest")} ms`, `painted after ${least("whole")} ms`);
  }
}
