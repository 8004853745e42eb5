// Playwright drives only its own build of Firefox, so here a page tries the site and tells the server what it saw.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { command, program, serve } from "./harness.js";

const LINK = "m=2^31-1&a=16807";

/** Runs in Firefox, beside a frame that holds the site. */
async function smoke(link) {
  const site = window.frames[0];
  const settle = async () => {
    do await new Promise((resolve) => setTimeout(resolve, 100));
    while (!["ready", "error"].includes(site.document.documentElement.dataset.state));
    return site.document.documentElement.dataset.state;
  };
  await settle();
  const field = site.document.querySelector('[name="a"]');
  field.value = "51";
  field.dispatchEvent(new site.Event("input", { bubbles: true }));
  await settle();
  const canvas = site.document.querySelector("canvas");
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  const seen = {
    lines: site.document.querySelector('[data-panel="lines"] p').textContent,
    blue: data.filter((value, i) => i % 4 === 0 && value < 40 && data[i + 2] > 90).length,
    report: await site.rngLab.report(link),
    labs: {},
  };
  for (const hash of [...site.document.querySelectorAll("nav a")].map((anchor) => anchor.hash)) {
    site.location.hash = hash;
    seen.labs[hash] = await settle();
  }
  return seen;
}

test("the site works in Firefox", { timeout: 180_000 }, async (context) => {
  let tell;
  const told = new Promise((resolve) => (tell = resolve));
  const server = await serve({ heard: (path, query) => path === "/seen" && tell(JSON.parse(query.get("json"))) });
  server.pages["/seen"] = "";
  server.pages["/smoke.html"] = `<!doctype html><meta charset="utf-8"><iframe src="${server.url}#lang=en" width="1200" height="700"></iframe><script>
    onload = () => (${smoke})("${LINK}").catch((error) => ({ error: String(error) }))
      .then((seen) => fetch("/seen?json=" + encodeURIComponent(JSON.stringify(seen))))</script>`;

  const profile = mkdtempSync(join(tmpdir(), "rnglab-firefox-"));
  // With no names resolved, Firefox's own background requests never leave the machine.
  writeFileSync(join(profile, "user.js"), 'user_pref("network.dns.disabled", true);\nuser_pref("network.trr.mode", 5);\n');
  const options = ["--headless", "--no-remote", "--profile", profile, `${server.origin}/smoke.html`];
  const firefox = spawn(process.env.FIREFOX ?? program("firefox-esr", "firefox"), options, { stdio: "ignore" });
  const exited = once(firefox, "exit");
  context.after(async () => {
    firefox.kill();
    await exited;
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  });

  const seen = await Promise.race([told, exited.then(() => ({ error: "Firefox exited" }))]);
  assert.equal(seen.error, undefined);
  assert.match(seen.lines, /on 2 lines/);
  assert.ok(seen.blue > 1000);
  assert.deepEqual(seen.report, JSON.parse(command("report", LINK)));
  assert.deepEqual(new Set(Object.values(seen.labs)), new Set(["ready"]));
});
