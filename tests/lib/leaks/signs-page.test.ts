import path from "node:path";
import { format, resolveConfig } from "prettier";
import { expect, it } from "vitest";
import { SIGNS, THRESHOLDS } from "../../../lib/leaks/grading/table.ts";

const INTRODUCTION = `# Signs and grades

Where something may stay open, the leak rules collect _signs_: named facts about the code. The sum of their weights gives the grade, and some signs put a limit on it.

| Grade | Sum | Reported |
| --- | --- | --- |
| Fault | ${THRESHOLDS.fault} or more | As an error, by the rule for its kind |
| Suspect | ${THRESHOLDS.suspect} or more | As a warning, by [\`no-suspected-leak\`](rules/no-suspected-leak.md) in the preset \`audit\` |
| Sound | Less | Only by [\`--explain\`](hunting.md#ask-about-one-line) |

Suspects are listed by their sum, and those whose owner lasts for good come last. The weights rest on [counts from real code](benchmarks.md#what-is-each-sign-worth). They and the signs' names may change in any release.

<!-- Generated from lib/leaks/grading/table.ts by: npx vitest run signs-page --update -->

| Sign | Weight | At most | The code shows that |
| --- | --- | --- | --- |
`;

it("docs/signs.md lists the signs", async () => {
  const filepath = path.join(import.meta.dirname, "../../../docs/signs.md");
  const rows = Object.entries(SIGNS).map(
    ([name, { weight, atMost = "", says }]) => `| \`${name}\` | ${weight} | ${atMost} | ${says} |`,
  );
  const page = await format(INTRODUCTION + rows.join("\n"), { ...(await resolveConfig(filepath)), filepath });
  await expect(page).toMatchFileSnapshot(filepath);
});
