import fs from "node:fs";

/**
 * What a section of the manual tells the user to do: `files` are its fences with a title, `install` its
 * `npm install` line, and `commands` its other shell lines.
 */
export function recipe(heading, page = "docs/integrations") {
  const text = fs.readFileSync(new URL(`../../../${page}.md`, import.meta.url), "utf8");
  const section = text.split(/^#+ /m).find((each) => each.startsWith(`${heading}\n`));
  if (!section) throw new Error(`${page}.md has no section "${heading}".`);
  const fences = [...section.matchAll(/^```(\w+)(?: title="(.+)")?\n([^]*?)^```$/gm)];
  const lines = fences.filter(([, language]) => language === "sh").flatMap(([, , , body]) => body.trim().split("\n"));
  const installs = (line) => line.startsWith("npm install");
  return {
    files: Object.fromEntries(fences.filter(([, , title]) => title).map(([, , title, body]) => [title, body])),
    install: lines.find(installs),
    commands: lines.filter((line) => !installs(line)).join("\n"),
  };
}
