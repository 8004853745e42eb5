// A short tour of the site for the browsers that Playwright cannot drive: it drives only its own builds of them.
import assert from "node:assert/strict";
import { command } from "./harness.js";

/** Its collision test is too long for the page, so it needs a worker. */
const LINK = "m=2^31-1&a=16807";

/** Runs in the browser, beside a frame that holds the site. */
async function tour(link) {
  const site = window.frames[0];
  const settle = async () => {
    do await new Promise((resolve) => setTimeout(resolve, 100));
    while (!["ready", "error"].includes(site.document.documentElement.dataset.state));
    return site.document.querySelector("#trap, .splash")?.textContent ?? site.document.documentElement.dataset.state;
  };
  const first = await settle();
  if (first !== "ready") throw new Error(first);
  const field = site.document.querySelector('[name="a"]');
  field.value = "51";
  field.dispatchEvent(new site.Event("input", { bubbles: true }));
  await settle();
  const canvas = site.document.querySelector("canvas");
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  const seen = {
    lines: site.document.querySelector('[data-panel="lines"] p').textContent,
    blue: data.filter((value, i) => i % 4 === 0 && value < 40 && data[i + 2] > 90).length,
    labs: {},
  };
  const { postMessage } = site.Worker.prototype;
  site.Worker.prototype.postMessage = function (...parts) {
    this.addEventListener("message", ({ data: [kind] }) => (seen.workerFinished ||= kind === "done"));
    postMessage.apply(this, parts);
  };
  seen.report = await site.rngLab.report(link);
  for (const hash of [...site.document.querySelectorAll("nav a")].map((anchor) => anchor.hash)) {
    site.location.hash = hash;
    const state = await settle();
    seen.labs[hash] = site.document.querySelector("nav a[aria-current]")?.hash === hash ? state : "not opened";
  }
  return seen;
}

/** A page that tours the site at `url`. Its `window.seen` promises what it saw, as JSON. */
export const tourPage = (url) => `<!doctype html><meta charset="utf-8"><iframe src="${url}#lang=en" width="1200" height="700"></iframe><script>
  window.seen = new Promise((resolve) => (onload = resolve)).then(() => (${tour})("${LINK}"))
    .catch((error) => ({ error: error.message })).then(JSON.stringify)</script>`;

export function checkTour(json) {
  const seen = JSON.parse(json);
  assert.equal(seen.error, undefined);
  assert.match(seen.lines, /on 2 lines/);
  assert.ok(seen.blue > 1000);
  assert.deepEqual([seen.report, seen.workerFinished], [JSON.parse(command("report", LINK)), true]);
  assert.ok(Object.keys(seen.labs).length >= 11);
  assert.deepEqual(Object.entries(seen.labs).filter(([, state]) => state !== "ready"), []);
}
