import rule from "../../rules/no-use-after-close.ts";
import { at, testRule } from "../support/rule-tester.ts";

const withClient = (body, modifier = "async ") => `import type { PoolClient } from "pg";
${modifier}function run(c: PoolClient, flag: boolean) {
  ${body}
}`;

function fault(code, text, messageId, line, output = null, nth = 1) {
  return { code, output, errors: [{ messageId, data: { name: "c", line }, ...at(code, text, nth) }] };
}

testRule(rule, {
  valid: [
    withClient("try { return await c.query(''); } finally { c.release(); }"),
    "function run(c: any) { c.close(); c.read(); }",
  ],
  invalid: [
    fault(withClient("c.release();\n  await c.query('');"), "c.query('')", "useAfterClose", 3),
    fault(withClient("c.release();\n  c.release();"), "c.release()", "secondClose", 3, null, 2),
    fault(
      withClient("try { return c.query(''); }\n  finally { c.release(); }"),
      "c.query('')",
      "promiseOutlives",
      4,
      withClient("try { return await c.query(''); }\n  finally { c.release(); }"),
    ),
    fault(
      withClient("try { return flag ? c.query('a') : null; } finally { c.release(); }"),
      "flag ? c.query('a') : null",
      "promiseOutlives",
      3,
      withClient("try { return await (flag ? c.query('a') : null); } finally { c.release(); }"),
    ),
    fault(withClient("try { return c.query(''); } finally { c.release(); }", ""), "c.query('')", "promiseOutlives", 3),
    fault(
      withClient("try { return () => c.query(''); } finally { c.release(); }"),
      "() => c.query('')",
      "closureOutlives",
      3,
    ),
    fault(
      "declare function lease(): Disposable;\nfunction run() {\n  using c = lease();\n  return [c];\n}",
      "[c]",
      "valueOutlives",
      5,
    ),
  ],
});
