// Takes screenshots of dist/ into screenshots/, to be looked at after a change to a view.
// Usage: node scripts/screenshots.js [SCREEN:]LINK...
// SCREEN is desktop (the default), page (all of it), phone or projector. Add lang=fr or theme=dark to the link.
import { session } from "../tests/browser/harness.js";

const SCREENS = {
  desktop: {},
  page: {},
  phone: { viewport: { width: 390, height: 800 }, hasTouch: true },
  projector: {},
};

const site = await session();
for (const [index, argument] of process.argv.slice(2).entries()) {
  const [, screen = "desktop", link] = /^(?:(desktop|page|phone|projector):)?([^]*)$/.exec(argument);
  const page = await site.open(screen === "projector" ? `${link}&projector=1` : link, SCREENS[screen]);
  const path = `screenshots/${index + 1}.png`;
  await page.screenshot({ path, fullPage: screen === "page" || screen === "phone" });
  console.log(path, await page.locator("html").getAttribute("data-state"), argument, ...page.faults);
  await site.closePages();
}
await site.close();
