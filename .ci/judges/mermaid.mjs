// Parses and draws each mermaid block of Markdown files with the real Mermaid.
//
//   node .ci/judges/mermaid.mjs [--png FOLDER] [--dark] [--text] FILE.md…
//
// --png saves FOLDER/FILE-LINE.png for each block, and --text prints the words that it shows.
// The exit code is 1 if a block is refused or a file has none.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import { parseArgs } from "node:util";
import { withBrowser } from "./browser.mjs";

const { values: options, positionals: files } = parseArgs({
  allowPositionals: true,
  options: { png: { type: "string" }, dark: { type: "boolean" }, text: { type: "boolean" } },
});
if (files.length === 0) {
  console.error("usage: mermaid.mjs [--png FOLDER] [--dark] [--text] FILE.md…");
  process.exit(2);
}

/** The mermaid blocks, in lists and quotes too, but not those inside another fence. */
function* blocks(markdown) {
  let open;
  for (const [index, line] of markdown.split(/\r\n?|\n/).entries()) {
    const [, prefix, fence, info] = /^([>\s]*)(`{3,}|~{3,})\s*(.*?)\s*$/.exec(line) ?? [];
    if (!open) {
      open = fence && { prefix, fence, info, line: index + 1, rows: [] };
    } else if (fence?.startsWith(open.fence) && !info) {
      if (open.info === "mermaid") yield { line: open.line, code: open.rows.join("\n") };
      open = undefined;
    } else {
      open.rows.push(line.slice(open.prefix.length));
    }
  }
}

/** Runs in the page. */
async function draw(code) {
  await mermaid.parse(code);
  const figure = document.querySelector("figure");
  figure.innerHTML = (await mermaid.render("drawing", code)).svg;
  return [...figure.querySelectorAll("text, foreignObject")].map((node) => node.textContent.trim()).filter(Boolean);
}

function refuse(message) {
  console.error(`FAILED: ${message}`);
  process.exitCode = 1;
}

const folder = mkdtempSync(join(tmpdir(), "mermaid-"));
const frame = join(folder, "frame.html");
writeFileSync(
  frame,
  `<!doctype html><meta charset="utf-8">
  <body style="background: ${options.dark ? "#0d1117" : "#fff"}"><figure style="margin: 0; width: 900px"></figure>
  <script src="${new URL("../node_modules/mermaid/dist/mermaid.min.js", import.meta.url)}"></script>`,
);
try {
  await withBrowser(async (open) => {
    const { page } = await open(frame);
    await page.evaluate((theme) => mermaid.initialize({ startOnLoad: false, theme }), options.dark ? "dark" : "default");
    for (const file of files) {
      const found = [...blocks(readFileSync(file, "utf8"))];
      if (found.length === 0) refuse(`${file} has no mermaid block`);
      for (const { line, code } of found) {
        try {
          const words = await page.evaluate(draw, code);
          console.log(`ok: ${file}:${line}`);
          if (options.text) words.forEach((word) => console.log(`  ${word}`));
          if (options.png) {
            await page.locator("figure > svg").screenshot({ path: join(options.png, `${parse(file).name}-${line}.png`) });
          }
        } catch (error) {
          refuse(`${file}:${line}: ${error.message.split("\n    at ")[0]}`);
        }
      }
    }
  });
} finally {
  rmSync(folder, { recursive: true });
}
