// In Firefox, a page tours the site and tells the server what it saw.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { program, serve } from "./harness.js";
import { checkTour, tourPage } from "./smoke.js";

test("the site works in Firefox", { timeout: 180_000 }, async (context) => {
  let tell;
  const told = new Promise((resolve) => (tell = resolve));
  const server = await serve({ heard: (path, query) => path === "/seen" && tell(query.get("json")) });
  server.pages["/seen"] = "";
  server.pages["/smoke.html"] = `${tourPage(server.url)}<script>seen.then((json) => fetch("/seen?json=" + encodeURIComponent(json)))</script>`;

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

  checkTour(await Promise.race([told, exited.then(() => JSON.stringify({ error: "Firefox exited" }))]));
});
