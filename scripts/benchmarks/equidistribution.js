// The analysis of the large F2-linear generators, and their jumps. Each is timed once, as proofs and jumps are cached.
export default async function ({ site, inBrowser, natively, row, figure }) {
  const page = await site.open("lab=equidistribution");
  const cases = [
    ["MT19937: N1, Delta1 and primitivity", "lab=equidistribution&gen=MT19937"],
    ["WELL19937a: the same", "lab=equidistribution&gen=WELL19937a"],
    ["WELL44497a: the same", "lab=equidistribution&gen=WELL44497a"],
    ["MT19937: skip=2^100", "lab=generators&gen=MT19937&skip=2^100"],
    ["WELL44497a: skip=2^100", "lab=generators&gen=WELL44497a&skip=2^100"],
    ["Escape of 100 states, 10^6 steps", "lab=equidistribution&view=escape"],
  ];
  for (const [name, link] of cases) {
    row(name, `${figure(await inBrowser(page, link, 1))} ms`, `native ${figure(await natively(link, 1))} ms`);
  }
}
