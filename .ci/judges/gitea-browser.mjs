// Uses the bot's issues on Gitea as a signed-in person would. With a third argument, saves their picture.
//
//   node gitea-browser.mjs LAUNCHER WORK_FOLDER [PICTURE.png]
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { withBrowser } from "./browser.mjs";

const [launcher, work, picture] = process.argv.slice(2);
const server = process.env.GITEA_URL.replace(/\/$/, "");
const REPOSITORY = "maintainer/orbit";
const PASSWORD = "only-on-loopback";
const AWKWARD = "Ask @bystander about #1, !1, [[logo.png]] and <img src=x> for $5 or $6";

function check(what, actual, expected) {
  assert.deepEqual(actual, expected, `${what}: got ${JSON.stringify(actual)}`);
  console.log(`ok: ${what}`);
}

/** A request by the server's admin, made as `user`. */
async function api(user, method, path, body) {
  const response = await fetch(`${server}/api/v1${path}`, {
    method,
    headers: { Authorization: `token ${process.env.GITEA_TOKEN}`, "Content-Type": "application/json", ...(user && { Sudo: user }) },
    body: body && JSON.stringify(body),
  });
  const text = await response.text();
  assert.ok(response.ok, `${method} ${path}: ${response.status} ${text}`);
  return text && JSON.parse(text);
}

const day = (offset) => new Date(Date.now() + offset * 86400000).toISOString().slice(0, 10);
const git = (...words) => execFileSync("git", ["-c", "user.name=maintainer", "-c", "user.email=maintainer@example.com", ...words], { cwd: work, stdio: "pipe" });
const issues = () => api("maintainer", "GET", `/repos/${REPOSITORY}/issues?state=all&type=issues`);
const issue = async (start) => (await issues()).find((one) => one.title.startsWith(start));

async function setUp() {
  for (const username of ["maintainer", "mdagenda", "bystander"]) {
    await api("", "POST", "/admin/users", { username, email: `${username}@example.com`, password: PASSWORD, must_change_password: false });
  }
  await api("maintainer", "POST", "/user/repos", { name: "orbit", default_branch: "main" });
  await api("maintainer", "PUT", `/repos/${REPOSITORY}/collaborators/mdagenda`, { permission: "write" });
  mkdirSync(`${work}/docs`);
  writeFileSync(`${work}/docs/tls.md`, "# Renewing a certificate\n");
  writeFileSync(`${work}/README.md`, readFileSync(new URL("samples/orbit.md.txt", import.meta.url), "utf8").replace(/DAY([+-]\d+)/g, (all, offset) => day(Number(offset))));
  git("init", "--initial-branch=main");
  git("remote", "add", "origin", `${server.replace("//", `//maintainer:${PASSWORD}@`)}/${REPOSITORY}.git`);
  push("Plan the launch");
  const response = await fetch(`${server}/api/v1/users/mdagenda/tokens`, {
    method: "POST",
    headers: { Authorization: `Basic ${btoa(`mdagenda:${PASSWORD}`)}`, "Content-Type": "application/json" },
    body: JSON.stringify({ name: "bot", scopes: ["read:user", "write:issue", "write:repository"] }),
  });
  return (await response.json()).sha1;
}

function push(message) {
  git("add", ".");
  git("commit", "--message", message);
  git("push", "--set-upstream", "origin", "main");
}

const token = await setUp();

/** Runs the bot as docs/gitea.md says, and returns the README as it is afterwards. */
function sync() {
  const env = { ...process.env, GITHUB_TOKEN: token, GITHUB_REPOSITORY: "", MDAGENDA_NOTIFY_URL: "" };
  execFileSync(launcher, ["sync", "--api-url", `${server}/api/v1`, "--plain-dates", "--timezone", "UTC", "--write-interval-ms", "0"], { cwd: work, env, stdio: "inherit" });
  git("pull", "--ff-only");
  return readFileSync(`${work}/README.md`, "utf8");
}

async function portrait(page, url, height) {
  await page.goto(url);
  const { x, y, width } = await page.locator(".issue-content").boundingBox();
  const top = (await page.locator("#issue-title-display").boundingBox()).y - 12;
  const image = await page.screenshot({ fullPage: true, clip: { x: x - 12, y: Math.min(y, top), width: width + 24, height } });
  return `<img width="${width + 24}" src="data:image/png;base64,${image.toString("base64")}">`;
}

await withBrowser(async (open) => {
  const { page } = await open(`${server}/user/login`, { viewport: { width: 900, height: 900 }, deviceScaleFactor: 1.25 });
  await page.getByLabel("Username or Email Address").fill("maintainer");
  await page.getByLabel("Password", { exact: true }).fill(PASSWORD);
  await page.getByRole("button", { name: "Sign In", exact: true }).click();
  await page.waitForURL(`${server}/`);

  sync();
  const [reminder, dashboard] = [await issue("Renew"), await issue("Agenda")];
  const body = page.locator(".timeline-item.first .render-content");
  if (picture) {
    const both = (await portrait(page, dashboard.html_url, 660)) + (await portrait(page, reminder.html_url, 660));
    await page.setContent(`<div style="display: inline-flex; gap: 16px; background: white">${both}</div>`);
    await page.locator("div").screenshot({ path: picture });
  }

  await page.goto(reminder.html_url);
  await body.getByRole("link", { name: "README.md" }).click();
  check("the link marks the task's line", (await page.locator("tr.active").innerText()).includes("Renew the certificate"), true);
  await page.goto(reminder.html_url);
  await body.getByRole("link", { name: "runbook" }).click();
  check("a relative link in a note works", (await page.locator(".file-view h1").innerText()).trim(), "Renewing a certificate");

  await page.goto(reminder.html_url);
  const saved = page.waitForResponse((response) => response.url().endsWith("/content") && response.ok());
  await body.getByRole("listitem").filter({ hasText: "Install it" }).getByRole("checkbox").check();
  await saved;
  await page.locator("#comment-form textarea").fill("/snooze 2d");
  await page.locator("#comment-button").click();
  await page.locator(".render-content", { hasText: "/snooze 2d" }).last().waitFor();
  check("the tick reaches the file", sync().includes("  - [x] Install it"), true);
  await page.reload();
  check("the snooze sets its label", (await page.locator(".issue-content-right .labels-list .label").allInnerTexts()).map((name) => name.trim()), ["agenda", "ops", "snoozed"]);
  check("and gets a thumbs-up", await page.locator(".timeline-item").getByText("👍").filter({ visible: true }).count(), 1);

  await page.goto(dashboard.html_url);
  await body.getByText("Timeline", { exact: true }).click();
  const chart = body.frameLocator("iframe").locator("svg");
  await chart.waitFor();
  check("the timeline draws", [/Send\s*the\s*invitations/.test(await chart.textContent()), (await chart.boundingBox()).height > 100], [true, true]);

  writeFileSync(`${work}/awkward.org`, `* TODO ${AWKWARD}\nDEADLINE: <${day(0)}>\n${AWKWARD}\n- [ ] ${AWKWARD}\n`);
  push("Add an awkward task");
  sync();
  for (const one of [await issue("Ask"), dashboard]) {
    await page.goto(one.html_url);
    check(`#${one.number} shows the awkward title`, (await body.innerText()).replaceAll("\u200b", "").includes("Ask @bystander about #1, !1,"), true);
    check("with no mention, image or formula", await body.locator(".mention, img, .language-math").count(), 0);
  }
  check("nobody was mentioned", await api("maintainer", "GET", `/repos/${REPOSITORY}/issues?mentioned_by=bystander&state=all`), []);
  const timeline = await api("maintainer", "GET", `/repos/${REPOSITORY}/issues/1/timeline`);
  check("and neither it nor the digest left a note in another issue", timeline.filter((event) => event.ref_issue), []);

  await body.getByRole("link", { name: `#${reminder.number}`, exact: true }).click();
  check("the dashboard leads to the reminder", await page.waitForURL(`${reminder.html_url}/`).then(() => page.title()).then((title) => title.includes("Renew the certificate")), true);
});
