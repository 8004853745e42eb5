// From input to painted in the explorer, and a million points beside two other ways to draw them.
import { go } from "../../tests/browser/harness.js";

/**
 * Gives a control each value in turn, and gives the milliseconds of the page's own time that each took:
 * the event, the page's work in the next frame, and reading a pixel back, which makes the canvas finish.
 */
export const move = (page, selector, values) =>
  page.evaluate(async ([control, texts]) => {
    const times = [];
    const copy = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
    const request = window.requestAnimationFrame.bind(window);
    const frame = (callback) => new Promise((resolve) => request(() => resolve(callback?.())));
    let spent = 0;
    function timed(work) {
      const start = performance.now();
      work();
      spent += performance.now() - start;
    }
    // The page's own callbacks are timed, since a frame may have been booked before the event.
    window.requestAnimationFrame = (callback) => request((now) => timed(() => callback(now)));
    for (const text of texts) {
      await frame();
      await new Promise((resolve) => setTimeout(resolve));
      spent = 0;
      timed(() => {
        const field = document.querySelector(control);
        field.value = text;
        field.dispatchEvent(new Event("input", { bubbles: true }));
      });
      await frame(() => timed(() => {
        for (const canvas of document.querySelectorAll("canvas")) copy.drawImage(canvas, 0, 0);
        copy.getImageData(0, 0, 1, 1);
      }));
      times.push(spent);
    }
    window.requestAnimationFrame = request;
    return times;
  }, [selector, values]);

/** The same generator as the site's, in the plainest loop that there is, on a canvas of the same size. */
function bare({ points, circles }) {
  const { width, height } = document.querySelector("canvas");
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
  const start = performance.now();
  const image = context.createImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  for (let i = 0, x = 1; i < points; i++) {
    const product = 16807 * x;
    const next = product - Math.floor(product / 2147483647) * 2147483647;
    const [column, row] = [(x * (width / 2147483647)) | 0, (next * (height / 2147483647)) | 0];
    if (circles) {
      // The calls that plotters-canvas makes for one Circle, less the cost of crossing from wasm: a lower bound.
      context.fillStyle = `rgba(${11},${99},${176},${1})`;
      context.beginPath();
      context.arc(column, row, 1, 0, 2 * Math.PI);
      context.fill();
    } else {
      pixels[row * width + column] = 0xffb0630b;
    }
    x = next;
  }
  if (!circles) context.putImageData(image, 0, 0);
  context.getImageData(0, 0, 1, 1);
  return performance.now() - start;
}

export default async function ({ site, best, row, figure }) {
  const page = await site.open();
  const series = (count, first, step) => Array.from({ length: count }, (_, i) => String(first + i * step));
  // The first drag starts while the engine is still compiling.
  const drags = [
    ["a, m = 101", "m=101", "a", series(99, 2, 1)],
    ["a, m = 2^31 − 1", "m=2^31-1", "a", series(100, 5, 10)],
    ["a, m = 2^64 − 59", "m=2^64-59", "a", series(100, 5, 10)],
    ["m, from 2 to 2^64", "a=12345", "m", series(200, 5, 5)],
    ["m, from 2^52 to 2^64", "a=12345", "m", series(100, 901, 1)],
  ];
  for (const [name, link, key, positions] of drags) {
    await go(page, link);
    const times = (await move(page, `[data-key="${key}"]`, positions)).sort((a, b) => a - b);
    const at = (share) => times[Math.floor(share * times.length)];
    row(`input to painted: ${name}`, `median ${figure(at(0.5))} ms`, `95th percentile ${figure(at(0.95))} ms`, `${figure(at(0.95) / (1000 / 60))} frame`);
  }

  // The collision test is kept short, so that its worker does not compete for the processor.
  await go(page, "m=2^31-1&a=16807&n=1e6&test_n=2");
  let seed = 1;
  const ours = await best(async () => {
    const [time] = await move(page, '[name="seed"]', [String(++seed)]);
    await go(page, `m=2^31-1&a=16807&n=1e6&test_n=2&seed=${seed}`);
    return time;
  }, 15);
  const loop = await best(() => page.evaluate(bare, { points: 1e6 }), 15);
  const circles = await best(() => page.evaluate(bare, { points: 1e6, circles: true }), 2);
  row("10^6 points: the site, with the rest of its page", `${figure(ours)} ms`);
  row("10^6 points: a bare loop and putImageData", `${figure(loop)} ms`, `the site takes ${figure(ours / loop)} times that`);
  row("10^6 points: one circle a point", `${figure(circles)} ms`, `the site is ${figure(circles / ours)} times as fast`);
}
