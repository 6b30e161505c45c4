// Uses the agenda page of samples/plan.md.txt as a person would. With a second argument, saves its picture.
//
//   node page.mjs PAGE.html [PICTURE.png]
import assert from "node:assert/strict";
import { withBrowser } from "./browser.mjs";

const [file, picture] = process.argv.slice(2);
const CERTIFICATE = "Renew the certificate";
const KEYS = "Rotate the keys";

function check(what, actual, expected) {
  assert.deepEqual(actual, expected, `${what}: got ${JSON.stringify(actual)}`);
  console.log(`ok: ${what}`);
}

const distinct = async (locator) => [...new Set(await locator.allTextContents())];
const listed = (page) => distinct(page.locator(".entry:visible .title"));
const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

await withBrowser(async (open) => {
  const { page, problems } = await open(file, { viewport: { width: 1360, height: 812 } });
  const chips = (day) => page.locator(`[data-day="${day}"] .chip`).allTextContents();
  if (picture) await page.screenshot({ path: picture });

  check("every task is listed", (await listed(page)).length, 6);
  check("the grid has today's entry", await chips("2026-02-10"), [CERTIFICATE]);
  check("progress is shown", await page.locator("progress").evaluateAll((bars) => bars.map((bar) => bar.position)), [0.6, 0.25]);

  await page.getByLabel("Label").selectOption("ops");
  check("a label filters the list", await listed(page), [CERTIFICATE, KEYS]);
  check("and the grid", await distinct(page.locator(".chip")), [CERTIFICATE, KEYS]);
  await page.getByLabel("Assignee").selectOption("hubot");
  check("an assignee narrows it", await listed(page), [KEYS]);
  await page.reload();
  check("the address keeps the filters", await listed(page), [KEYS]);

  await page.keyboard.press("Escape");
  await page.keyboard.type("/CAFE faq");
  check("search ignores case and accents", await listed(page), ["Rewrite the café's FAQ"]);
  await page.keyboard.type("x");
  check("an empty result says so", await page.locator("#nothing").innerText(), "Nothing matches.");
  await page.keyboard.press("Escape");

  // Past the two lists, Clear, and the three buttons of the month.
  for (let stop = 0; stop < 7; stop++) await page.keyboard.press("Tab");
  for (const key of ["ArrowDown", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  check("the keyboard picks a day", await listed(page), ["Tag the release candidate"]);
  for (const key of ["PageDown", "PageDown"]) await page.keyboard.press(key);
  check("a repeat goes on in later months", await chips("2026-04-23"), [KEYS]);
  check("there is no error and no request", problems, []);

  const { page: phone } = await open(file, { viewport: { width: 320, height: 640 }, isMobile: true, colorScheme: "dark" });
  check("it fits a phone", await phone.evaluate(() => document.documentElement.scrollWidth), 320);
  check("it has light and dark", [await background(page), await background(phone)], ["rgb(255, 255, 255)", "rgb(16, 20, 26)"]);

  const { page: plain } = await open(file, { javaScriptEnabled: false });
  check("the list needs no script", (await listed(plain)).length, 6);
});
