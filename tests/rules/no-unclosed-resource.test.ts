import rule from "../../rules/no-unclosed-resource.ts";
import { at, testRule } from "../support/rule-tester.ts";

const imports = `import { closeSync, openSync, readSync } from "node:fs";
import { open } from "node:fs/promises";
import type { Pool } from "pg";
declare const pool: Pool, flag: boolean;
declare function work(): void;
`;
const inFunction = (body) => `${imports}async function run() {\n${body.replace(/^\n/, "")}\n}\n`;

/** A case with one report on `site`. It has either an `output`, a `suggestion` with its output, or neither. */
function leak(body, site, { messageId, data, output, suggestion, wrap = inFunction, ...rest }) {
  const code = wrap(body);
  const suggestions = suggestion ? [{ messageId: suggestion[0], output: wrap(suggestion[1]) }] : [];
  return {
    code,
    output: output ? wrap(output) : null,
    errors: [{ messageId, ...(data && { data }), suggestions, ...at(code, site) }],
    ...rest,
  };
}

const whole = (code) => code;

testRule(rule, {
  valid: [
    {
      name: "300 nested try blocks, which are within the budget",
      code: inFunction(
        `const fd = openSync("a", "r"); try { ${"try { work(); ".repeat(300)}${"} finally { work(); }".repeat(300)} } finally { closeSync(fd); }`,
      ),
    },
    { code: inFunction("const c = await pool.connect(); work(); c.release();"), options: [{ exceptions: false }] },
    "import { open } from 'missing'; async function run(x: any) { const h = await open(); const c = x.connect(); c.close; }",
  ],
  invalid: [
    leak("const c = await pool.connect();\nawait c.query('');\n\nc.release();\n\nreturn 1;", "pool.connect()", {
      messageId: "openOnThrow",
      output:
        "const c = await pool.connect();\ntry {\n  await c.query('');\n\n  return 1;\n} finally {\n  c.release();\n}",
    }),
    leak(
      `
  const client = await pool.connect();
  const { rows } = await client.query("select 1");
  // Give it back.
  client.release(); // at once
  return rows;`,
      "pool.connect()",
      {
        messageId: "openOnThrow",
        data: {
          name: "client",
          closed: "released",
          cause: "client.query(…)",
          line: 8,
          close: "client.release()",
          clause: "finally",
        },
        output: `
  const client = await pool.connect();
  try {
    const { rows } = await client.query("select 1");
    return rows;
  } finally {
    // Give it back.
    client.release(); // at once
  }`,
      },
    ),
    leak(
      `
  const fd = openSync("a", "r");
  work();

  console.log(\`one
  two\`);
  closeSync(fd);
  work();`,
      'openSync("a", "r")',
      {
        name: "leaves the close where it is, and a template's lines as they are",
        messageId: "openOnThrow",
        output: `
  const fd = openSync("a", "r");
  try {
    work();

    console.log(\`one
  two\`);
  } finally {
    closeSync(fd);
  }
  work();`,
      },
    ),
    leak(
      `
  const h = await open("a");
  if (flag) return;
  try {
    await h.stat();
  } finally {
    await h.close();
  }`,
      'open("a")',
      {
        messageId: "openOnExit",
        data: { name: "h", closed: "closed", keyword: "return", line: 8, close: "h.close()", clause: "finally" },
        options: [{ exceptions: false }],
        output: `
  const h = await open("a");
  try {
    if (flag) return;
    await h.stat();
  } finally {
    await h.close();
  }`,
      },
    ),
    leak(
      `
  const h = await open("a");
  if (flag) {
    await h.close();
    return 0;
  }
  await h.stat();
  await h.close();`,
      'open("a")',
      {
        name: "merges several closes",
        messageId: "openOnThrow",
        output: `
  const h = await open("a");
  try {
    if (flag) {
      return 0;
    }
    await h.stat();
  } finally {
    await h.close();
  }`,
      },
    ),
    leak('  const h = await open("a").catch(() => null);\n  await h?.stat();', 'open("a")', {
      messageId: "openAtEnd",
      data: { name: "h", closed: "closed", line: 9, close: "h.close()" },
      output:
        '  const h = await open("a").catch(() => null);\n  try {\n    await h?.stat();\n  } finally {\n    await h?.close();\n  }',
    }),
    leak('  const h = await open("a");\n  await h.stat();\n  await h.close();', 'open("a")', {
      name: "writes `using` where the settings allow it",
      messageId: "openOnThrow",
      settings: { watertight: { using: true } },
      output: '  await using h = await open("a");\n  await h.stat();',
    }),
    leak('  await using g = await open("b");\n  const h = await open("a");\n  await h.stat();', 'open("a")', {
      name: "writes `using` in a file that has one",
      messageId: "openAtEnd",
      output: '  await using g = await open("b");\n  await using h = await open("a");\n  await h.stat();',
    }),
    leak(
      "import { openSync, fsyncSync } from 'fs'\r\nfunction run() {\r\n\tconst fd = openSync('a', 'r')\r\n\tfsyncSync(fd)\r\n}\r\n",
      "openSync('a', 'r')",
      {
        name: "imports the closer, and follows the file's layout",
        wrap: whole,
        messageId: "openAtEnd",
        output:
          "import { closeSync, openSync, fsyncSync } from 'fs'\r\nfunction run() {\r\n\tconst fd = openSync('a', 'r')\r\n" +
          "\ttry {\r\n\t\tfsyncSync(fd)\r\n\t} finally {\r\n\t\tcloseSync(fd)\r\n\t}\r\n}\r\n",
      },
    ),
    leak(
      '  const h = await open("a");\n  const { size } = await h.stat();\n  await h.close();\n  console.log(size);',
      'open("a")',
      {
        name: "only suggests a close that comes later than before",
        messageId: "openOnThrow",
        suggestion: [
          "closeInFinally",
          '  const h = await open("a");\n  try {\n    const { size } = await h.stat();\n    console.log(size);\n  } finally {\n    await h.close();\n  }',
        ],
      },
    ),
    leak('  const h = await open("a");\n  return h.readableWebStream();', 'open("a")', {
      name: "only suggests a close that a result may outlive",
      messageId: "openOnExit",
      suggestion: [
        "closeInFinally",
        '  const h = await open("a");\n  try {\n    return h.readableWebStream();\n  } finally {\n    await h.close();\n  }',
      ],
    }),
    leak("function run() {\n  const tab = createTab(); // new\n  tab.show();\n}", "createTab()", {
      name: "only suggests where a name is all the evidence",
      wrap: (code) => `declare const createTab: () => { close(): void; show(): void };\n${code}`,
      messageId: "openAtEnd",
      suggestion: [
        "closeInFinally",
        "function run() {\n  const tab = createTab(); // new\n  try {\n    tab.show();\n  } finally {\n    tab.close();\n  }\n}",
      ],
    }),
    leak('  const h = await open("a");\n  await h.stat();\n  return h;', 'open("a")', {
      messageId: "openOnThrow",
      data: { name: "h", closed: "closed", cause: "h.stat()", line: 8, close: "h.close()", clause: "catch" },
      suggestion: [
        "closeInCatch",
        '  const h = await open("a");\n  try {\n    await h.stat();\n    return h;\n  } catch (error) {\n    await h.close();\n    throw error;\n  }',
      ],
    }),
    leak("  const s = new WebSocket('');", "new WebSocket('')", {
      wrap: (body) => `import { useEffect } from "react";\nuseEffect(() => {\n${body}\n});`,
      messageId: "noEffectCleanup",
      data: { name: "s", closed: "closed", line: 4, close: "s.close()" },
      suggestion: ["returnCleanup", "  const s = new WebSocket('');\n  return () => s.close();"],
    }),
    leak("  const c = await pool.connect();\n  work();\n  c.release(true);", "pool.connect()", {
      name: "does not move a close with an argument",
      messageId: "openOnThrow",
    }),
    leak("  const given = flag ? await open('a') : (0 as never);\n  work();", "open('a')", {
      name: "does not close what may be borrowed",
      messageId: "openAtEnd",
    }),
    leak("  let h = await open('a');\n  h = null!;\n  await h.close();", "open('a')", {
      messageId: "overwritten",
      data: { name: "h", closed: "closed", line: 8, close: "h.close()" },
      suggestion: [
        "closeOnThatPath",
        "  let h = await open('a');\n  await h.close();\n  h = null!;\n  await h.close();",
      ],
    }),
    leak(
      "class A extends Error { a = 1; constructor() { const fd = openSync('a', 'r'); super(); } }",
      "openSync('a', 'r')",
      { name: "does not move `super()`", messageId: "openAtEnd" },
    ),
    leak("  const __proto__ = take();\n  work();", "take()", {
      name: "keeps odd names as text",
      wrap: (body) =>
        `declare const take: () => { 'give"back'(): void } | null, work: () => void;\nfunction run() {\n${body}\n}`,
      settings: { watertight: { resources: [{ acquire: "take", release: 'give"back' }] } },
      messageId: "openAtEnd",
      output:
        '  const __proto__ = take();\n  try {\n    work();\n  } finally {\n    __proto__?.["give\\"back"]();\n  }',
    }),
    leak("  await open('a');", "open('a')", {
      messageId: "dropped",
      data: { name: "open(…)", closed: "closed", close: ".close()" },
    }),
    leak(
      `const h = await open("a"); let ${Array.from({ length: 14 }, (_, n) => `f${n} = Math.random() > 0.5`).join()};
      ${Array.from({ length: 28 }, (_, n) => `if (f${n % 14}) await h.close();`).join("\n")}`,
      'open("a")',
      {
        name: "says so when it gives up",
        messageId: "overBudget",
        data: { budget: "4096 states at one point, 64 flags or 800 levels of nesting" },
      },
    ),
    leak(`const h = await open("a"); console.log(h.fd${" + 1".repeat(810)}); await h.close();`, 'open("a")', {
      name: "says so when the code nests too deep",
      messageId: "overBudget",
    }),
  ],
});
