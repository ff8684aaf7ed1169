import { describe, expect, it } from "vitest";
import { lint } from "../../support/lint.ts";

const LAZY = 'import { lazy } from "react";';

describe.each([true, false])("a keyword that a library chose, typed: %s", (typed) => {
  it.each([
    ["file.js", `${LAZY} lazy(() => import("chart").then((loaded) => ({ default: loaded.Chart })));`, 0],
    [
      "file.js",
      `${LAZY} const load = async () => { return { default: (await import("chart")).Chart }; }; lazy(load);`,
      0,
    ],
    [
      "eslint.config.js",
      'import { defineConfig } from "eslint/config"; export default defineConfig({ extends: [] });',
      0,
    ],
    ["eslint.config.mjs", "const own = { extends: [] }; export default [own];", 0],
    [".eslintrc.cjs", "module.exports = { overrides: [{ extends: [] }] };", 0],
    ["file.js", 'import { Schema } from "untyped"; new Schema({ size: { default: 1 } });', 0],
    ["file.js", 'import { styled } from "ui"; styled("p")(({ theme }) => ({ color: theme.palette.default }));', 0],
    ["file.js", "export default { extends: [] }; export const sizes = () => ({ default: 1 });", 2],
    ["file.js", "JSON.stringify({ default: 1 }); [1].map(() => ({ default: 1, large: 2 }));", 2],
  ])("in %s, %s has %d reports", (filename, source, count) => {
    expect(lint(source, { "quote-keyword-fields": true }, { filename, typed })).toHaveLength(count);
  });
});
