// Headless Chromium for the judges. It opens local files, or a server on loopback, and reaches nothing else.
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Calls `use` with a function that opens a file or a loopback address in a new tab, and then ends the browser. */
export async function withBrowser(use) {
  const executablePath = process.env.CHROMIUM ?? "/usr/bin/chromium";
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  try {
    await use(async (file, options = {}) => {
      const server = file.match(/^http:\/\/127\.0\.0\.1:\d+\//)?.[0];
      const page = await browser.newPage({ offline: !server, ...options });
      const problems = [];
      page.setDefaultTimeout(20000);
      page.on("pageerror", (error) => problems.push(error.message));
      page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
      await page.route((url) => !url.href.startsWith(server ?? "file:"), (route) => {
        problems.push(`asked for ${route.request().url()}`);
        return route.abort();
      });
      await page.goto(server ? file : pathToFileURL(file).href);
      return { page, problems };
    });
  } finally {
    await browser.close();
  }
}
