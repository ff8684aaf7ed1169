// `npm run picture` draws the README's picture from a run of the command on examples/. With `--check`, it only compares.
import fs from "node:fs";
import path from "node:path";
import stringWidth from "string-width";
import { run } from "../dist/cli/run.js";

const ARGUMENTS = ["--quiet"];
const COLUMNS = 100;
const CELL = { width: 7.8, height: 18 };
const PADDING = 16;
const COLOURS = { 31: "#ff7b72", 32: "#7ee787", 33: "#e3b341" };

const root = path.join(import.meta.dirname, "..");
const pictureFile = path.join(root, "docs/terminal.svg");

async function recordRun() {
  let printed = `\u001B[2m$\u001B[22m npx watertight ${ARGUMENTS.join(" ")}\n\n`;
  const write = (text) => (printed += text);
  const stdout = { isTTY: true, columns: COLUMNS, hasColors: () => true, write };
  const exitCode = await run(ARGUMENTS, { cwd: () => path.join(root, "examples"), stdout, stderr: { write } });
  if (exitCode !== 1) throw new Error(`The command found no fault in examples/:\n${printed}`);
  return printed.trimEnd().split("\n");
}

function restyled(style, code) {
  if (code === "1") return { ...style, weight: ' font-weight="bold"' };
  if (code === "2") return { ...style, weight: ' opacity="0.6"' };
  if (code === "22") return { ...style, weight: "" };
  return { ...style, fill: code in COLOURS ? ` fill="${COLOURS[code]}"` : "" };
}

const escapeXml = (text) => text.replaceAll(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
const pixels = (columns) => Number((columns * CELL.width).toFixed(1));

/** Each phrase is given its place and width, so that the marks stay under their code in any font. */
function drawLine(line, row) {
  const y = PADDING + (row + 0.75) * CELL.height;
  let style = { weight: "", fill: "" };
  let column = 0;
  let drawn = "";
  for (const [piece, code] of line.matchAll(/\p{Cc}\[(\d+)m| +|[^\p{Cc} ]+(?: [^\p{Cc} ]+)*/gu)) {
    const width = stringWidth(piece);
    if (code) style = restyled(style, code);
    else if (piece.trim()) {
      const place = `x="${PADDING + pixels(column)}" y="${y}" textLength="${pixels(width)}"`;
      drawn += `<text ${place}${style.weight}${style.fill}>${escapeXml(piece)}</text>`;
    }
    column += width;
  }
  return drawn;
}

function draw(lines) {
  const width = pixels(COLUMNS) + 2 * PADDING;
  const height = lines.length * CELL.height + 2 * PADDING;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
<g fill="#e6edf3" font-size="13" font-family="Menlo, Consolas, DejaVu Sans Mono, monospace">
${lines.map(drawLine).filter(Boolean).join("\n")}
</g>
</svg>
`;
}

const picture = draw(await recordRun());
if (!process.argv.includes("--check")) fs.writeFileSync(pictureFile, picture);
else if (fs.readFileSync(pictureFile, "utf8") !== picture) {
  console.error("docs/terminal.svg no longer shows what the command prints. Run `npm run picture`.");
  process.exitCode = 1;
}
