import { expect, it } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { KEYWORD, LEAK, watertight } from "./command.ts";
import { repositoryWith } from "./repository.ts";

it("names this tool in SARIF, and each file by its path in the repository", async () => {
  const repository = repositoryWith({ "app/a b.js": LEAK, "app/c.js": KEYWORD, "app/d.js": "const = 1;" });
  const { status, stdout } = await watertight({ root: repository.path("app") }, "--format", "sarif");
  const [{ tool, results }] = JSON.parse(stdout).runs;
  expect(status).toBe(1);
  expect(tool.driver).toMatchObject({ name: "watertight", version: manifest.version });
  expect(
    results.map(({ ruleId, level, locations: [{ physicalLocation: place }] }) => [
      place.artifactLocation.uri,
      place.region.startLine,
      level,
      ruleId,
    ]),
  ).toEqual([
    ["app/a%20b.js", 3, "error", "watertight/no-unclosed-resource"],
    ["app/c.js", 1, "warning", "watertight/quote-keyword-fields"],
    ["app/d.js", 1, "error", "watertight/file-error"],
  ]);
  expect(tool.driver.rules.map(({ id }) => id)).toEqual(results.map(({ ruleId }) => ruleId).sort());
});
