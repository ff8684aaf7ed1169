import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { applyEdits, lintFiles, underlined } from "../../support/lint.ts";
import { declarations, functions, runEveryPath } from "./generated-functions.ts";

const count = Number(process.env.SAMPLES ?? 300);
const samples = fc.sample(functions, { seed: Number(process.env.SEED ?? 20261218), numRuns: count });
const options = {
  compilerOptions: { lib: ["es5"], types: [] },
  settings: { resources: [{ acquire: "acquire", release: "close" }] },
};
const siteOf = (code, message) => Number(/\d+/.exec(underlined(code, message)));

function lintAll(ruleOptions) {
  const files = Object.fromEntries(samples.map((code, index) => [`f${index}.js`, code]));
  const reports = lintFiles(
    { ...files, "globals.d.ts": declarations },
    { "no-unclosed-resource": ruleOptions },
    options,
  );
  return samples.map((code, index) => ({ code, messages: reports[`f${index}.js`] }));
}

/** Some leaks take several rounds of a loop to show, so a report that one round does not bear out gets more. */
function expectAgreement({ code, messages }, kind) {
  const reported = new Set(messages.map((message) => siteOf(code, message)));
  let found = runEveryPath(code, 1)[kind];
  for (let rounds = 2; rounds <= 3 && found.size < reported.size; rounds++) found = runEveryPath(code, rounds)[kind];
  expect(reported, code).toEqual(found);
}

describe(`no-unclosed-resource on ${count} generated functions`, { timeout: 1_800_000 }, () => {
  let results;
  beforeAll(() => void (results = lintAll(true)), 1_800_000);

  it("reports exactly the acquisitions that leak on some path", () => {
    for (const result of results) expectAgreement(result, "leaks");
    const clean = results.filter(({ messages }) => messages.length === 0);
    expect(clean.length / count).toBeGreaterThan(0.1);
    expect(clean.length / count).toBeLessThan(0.9);
  });

  it("reports exactly those that leak without an exception, under `exceptions: false`", () => {
    // A run cannot tell whether a `throw` that must come came before or after the resource was lost.
    const comparable = lintAll({ exceptions: false }).filter(({ code }) => !code.includes("throw "));
    for (const result of comparable) expectAgreement(result, "plainLeaks");
  });

  it("fixes a leak on every path, and does no other harm", () => {
    const fixes = results.flatMap(({ code, messages }) =>
      messages.filter(({ fix }) => fix).map((message) => ({ code, message })),
    );
    for (const { code, message } of fixes) {
      const fixed = applyEdits(code, [message.fix]);
      const [before, after] = [runEveryPath(code, 1), runEveryPath(fixed, 1)];
      before.leaks.delete(siteOf(code, message));
      expect(after.leaks, fixed).toEqual(before.leaks);
      expect(
        [...after.misused].filter((site) => !before.misused.has(site)),
        fixed,
      ).toEqual([]);
    }
    expect(fixes.length).toBeGreaterThan(count / 20);
  });
});

/** The same functions, with each acquisition and each close written as another duty has them. */
const duties = {
  "a temporary folder": ["fs.mkdtempSync('$1')", "fs.rmSync($1)"],
  "a write stream": ["fs.createWriteStream('$1')", "$1?.end()"],
  "a transaction": ["await store.begin($1)", "await $1?.commit()"],
  "a timer": ["setTimeout(tick, $1)", "clearTimeout($1)"],
  "a value without a type": ["await unknown.openTab($1)", "$1?.destroy()"],
  "a lock that gives a function": ["await store.lock($1)", "$1?.()"],
};
const moreDeclarations = `declare const unknown: any, store: {
  begin(site: number): Promise<{ commit(): Promise<void>; rollback(): Promise<void> }>;
  lock(site: number): Promise<() => void>;
};`;

describe.each(Object.entries(duties))("no-unclosed-resource on %s", { timeout: 1_800_000 }, (_, [start, end]) => {
  it("reports only what leaks on some path", () => {
    const originals = samples.slice(0, count / 5);
    const sources = originals.map((code) =>
      `import fs from "node:fs"; export async ${code}`
        .replaceAll(/acquire\((\d+)\)/g, start)
        .replaceAll(/(\w+)\??\.close\(\)/g, end)
        .replaceAll("use(", "await use("),
    );
    const files = Object.fromEntries(sources.map((code, index) => [`f${index}.js`, code]));
    const reports = lintFiles(
      { ...files, "globals.d.ts": declarations + moreDeclarations },
      { "no-unclosed-resource": true },
      { compilerOptions: { lib: ["es2015"], types: [] } },
    );
    const reported = sources.map((code, index) => reports[`f${index}.js`].map((message) => siteOf(code, message)));
    for (const [index, sites] of reported.entries()) {
      const leaksIn = (site) => [1, 2, 3].some((rounds) => runEveryPath(originals[index], rounds).leaks.has(site));
      expect(
        sites.filter((site) => !leaksIn(site)),
        sources[index],
      ).toEqual([]);
    }
    expect(reported.flat().length).toBeGreaterThan(0);
  });
});
