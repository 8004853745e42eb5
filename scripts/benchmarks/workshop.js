// Typed programs against the same built-in generators, the time to compile, and the time to read a file.
const MRG32K3A =
  "m = 2^32 - 209; x = 1403580 x[n-2] - 810728 x[n-3] mod m; y = 527612 y[n-1] - 1370589 y[n-3] mod 2^32 - 22853; z = x - y mod m; u = (z > 0 ? z : m)/(m + 1)";
const PAIRS = [
  ["RANDU", "x = 65539*x mod 2^31; u = x / 2^31", "gen=RANDU"],
  ["LCG modulo 2^64", "x = (6364136223846793005*x + 1442695040888963407) mod 2^64; u = x / 2^64", "m=2^64&a=6364136223846793005&c=1442695040888963407"],
  ["xorshift32", "state x: u32; x ^= x << 13; x ^= x >> 17; x ^= x << 5; u = x / 2^32", "gen=xorshift&w=32&shifts=13,17,5"],
  ["LCG modulo 2^31 − 1", "m = 2^31 - 1; x = 16807*x mod m; u = x / m", "m=2^31-1&a=16807"],
  ["LCG modulo 2147483399", "m = 2147483399; x = 40692*x mod m; u = x / m", "m=2147483399&a=40692"],
  ["LCG modulo 2^61 − 1", "m = 2^61 - 1; x = 1070922063159934167*x mod m; u = x / m", "m=2^61-1&a=1070922063159934167"],
  ["MRG of order 5", "m = 2^31 - 1; x = 107374182 x[n-1] + 104480 x[n-5] mod m; u = x / m", "gen=mrg&m=2^31-1&a=107374182,0,0,0,104480"],
  ["MRG32k3a, against the editable combined MRG", MRG32K3A, "gen=combined&m=2^32-209&a=0,1403580,-810728&m2=2^32-22853&a2=527612,0,-1370589"],
  ["MRG32k3a, against the catalogue's, which has SIMD", MRG32K3A, "gen=MRG32k3a"],
];
const COUNT = 2 ** 25;

export default async function ({ site, inBrowser, best, row, figure }) {
  const page = await site.open("lab=workshop");
  const custom = (code) => `gen=custom&code=${encodeURIComponent(code)}`;
  // The autocorrelation is the test that adds least to the drawing.
  const time = async (keys) => (1e6 * (await inBrowser(page, `lab=tests&test=autocorrelation&n=${COUNT}&${keys}`, 4))) / COUNT;
  for (const [name, code, keys] of PAIRS) {
    const [typed, builtIn] = [await time(custom(code)), await time(keys)];
    row(name, `typed ${figure(typed)} ns`, `built in ${figure(builtIn)} ns`, `ratio ${figure(typed / builtIn)}`);
  }
  let version = 0;
  const fresh = () => inBrowser(page, `lab=generators&${custom(MRG32K3A.replace("527612", 527612 + ++version))}`, 1);
  row("A new program, from text to its first outputs", `${figure(await best(fresh, 9))} ms`);

  await page.evaluate(() => void (location.hash = "lab=generators&gen=data"));
  const field = page.locator('[name="data"]');
  const [millis, longest] = await field.evaluate(async (input) => {
    const lines = new Blob([Array.from({ length: 1e5 }, Math.random).join("\n"), "\n"]);
    const transfer = new DataTransfer();
    transfer.items.add(new File(Array(100).fill(lines), "uniforms.txt"));
    const start = performance.now();
    input.files = transfer.files;
    ["input", "change"].forEach((type) => input.dispatchEvent(new Event(type, { bubbles: true })));
    let [last, longest] = [start, 0];
    while (!document.getElementById("field-data-message").textContent.includes("10,000,000")) {
      await new Promise(requestAnimationFrame);
      [last, longest] = [performance.now(), Math.max(longest, performance.now() - last)];
    }
    return [last - start, longest];
  });
  row("10^7 uniforms as text, from the file to the view", `${figure(millis / 1000)} s`, `longest frame ${figure(longest)} ms`);
}
