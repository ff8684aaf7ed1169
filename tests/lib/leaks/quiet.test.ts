import { describe, expect, it } from "vitest";
import { lint } from "../../support/lint.ts";
import { PRELUDE, testResources } from "./samples.ts";

testResources(
  "tests and the process",
  {
    "a test that has already failed":
      "test('a', async () => { const h = await open(path); await later(); await h.close(); });",
    "a test that never closes": "test('a', async () => { const h = await «openAtEnd:open(path)»; await later(); });",
    "a folder that a hook makes and nothing takes away":
      "let dir; beforeEach(() => { dir = «neverEnded:fs.mkdtempSync('a')»; });",
    "a folder that an after-hook takes away":
      "test('a', (t) => { const dir = fs.mkdtempSync('a'); t.after(() => fs.rmSync(dir)); });",
    "an object that one test leaves": "test('a', () => { const link = «openAtEnd:new Link()»; });",
    "an object that every test leaves": "test('a', () => { const link = new Link(); });\n".repeat(3),
    "a script's main":
      "export {}; async function main() { const h = await open(path); await later(); await h.close(); } main().catch(work);",
    "a function that a script calls twice":
      "export {}; async function step() { const h = await «openAtEnd:open(path)»; } step(); step();",
  },
  { prelude: `${PRELUDE}import { beforeEach, test } from "node:test"; declare class Link { close(): void }\n` },
);

const between = (code) => `const h = await open(path); ${code}; await h.close();`;

testResources(
  "what cannot fail",
  {
    "built-ins under an import": between("Buffer.alloc(1).subarray(1); randomUUID(); hostname()"),
    "a sleep": between("await setTimeout(1); await new Promise((done) => globalThis.setTimeout(done))"),
    "loading a module of the project": between("await import('../../lib/leaks/hotel/index.js')"),
    "a plain getter": between("const size = () => paths.length; size()"),
    "a function that catches all": between(
      "async function quietly() { try { await later(); } catch {} } await quietly()",
    ),
    "a function that passes a failure on": `const relay = () => later(); const h = await «openOnThrow:open(path)»; await relay(); await h.close();`,
    tracing:
      "const span = trace.getTracer('').startSpan(''); context.active(); span.addLink({ context: span.spanContext() }); span.end();",
  },
  {
    prelude: `${PRELUDE}import { Buffer } from "node:buffer"; import { randomUUID } from "node:crypto"; import { hostname } from "node:os";
    import { setTimeout } from "node:timers/promises"; import { context, trace } from "@opentelemetry/api";\n`,
  },
);

testResources(
  "what a type does not say",
  {
    "a lookup": "const room = hotel.room('a');",
    "something that the library registers": "const room = await hotel.build('a');",
    "something fresh": "const room = «openAtEnd:hotel.survey()»;",
    "an object that joins its manager": "const porter = new Porter(hotel);",
    "an object that the garbage collector frees": "const key = new Key();",
    "a disposer with nothing to free": "const sign = new Sign();",
    "a result that the file never keeps": "lease(); lease(); lease();",
    "a chainable method": "export function run(app: App) { app.route('a').route('b'); }",
    "a cache behind a generic runner": `const all = new Map<string, Disposable>();
      const createShelf = (): Promise<Disposable> => queue(async () => all.get('a')!); const shelf = await createShelf();`,
    "an inherited closer whose bag stays empty": `class Base { #parts: Disposable[] = []; protected own(part: Disposable) { this.#parts.push(part); }
        dispose() { for (const part of this.#parts) part[Symbol.dispose](); } }
      class Plain extends Base {} class Full extends Base { fill() { this.own(lease()); } }
      const plain = new Plain(), full = «openAtEnd:new Full()»;`,
  },
  {
    prelude: `${PRELUDE}import { hotel, Key, Porter, Sign } from "../../lib/leaks/hotel/index.js";
    interface App extends AsyncDisposable { route(path: string): App }
    declare function queue<T>(job: () => Promise<T>): Promise<T>;\n`,
  },
);

testResources(
  "the DOM's typings as a package",
  { "a window is no resource": "export const show = () => { const popup = open(); };" },
  {
    prelude: "",
    compilerOptions: { lib: ["esnext"], types: ["web"] },
    files: {
      "node_modules/@types/web/index.d.ts": "interface Window { close(): void } declare function open(): Window;",
    },
  },
);

describe("no-unclosed-resource", () => {
  const reportOn = (body, options = true) =>
    lint(`${PRELUDE}export async function run(x: any) {\n${body}\n}`, { "no-unclosed-resource": options })[0];

  it("blames the wait, not the plain call before it", () => {
    expect(reportOn(between("work(); await later()")).message).toContain("if `later()` on line");
  });

  it.each(["a.test.ts", "__mocks__/a.ts", "serverMock.ts"])("takes %s for test code", (filename) => {
    const code = `${PRELUDE}export async function run() { ${between("await later()")} }`;
    expect(lint(code, { "no-unclosed-resource": true }, { filename })).toEqual([]);
  });

  it("reports a failed test's leak on request", () => {
    const body = `x.test = test('a', async () => { ${between("await later()")} });`;
    expect(reportOn(body)).toBeUndefined();
    expect(reportOn(body, { exceptionsInTests: true }).messageId).toBe("openOnThrow");
  });

  it.each([
    ["a lock", "await mutex.acquire(); await later();", "mutex.release()"],
    ["a value from code that it cannot read", "const guard = lease(); await later();", "guard[Symbol.dispose]()"],
    [
      "a writer, whose close may mean success",
      "const out = (x as { create(): { write(): Promise<void>; close(): void } }).create(); await out.write(); out.close();",
      "out.close()",
    ],
    ["a transaction", "await x.query('BEGIN'); await later(); await x.query('COMMIT');", 'await x.query("ROLLBACK");'],
    ["a folder", "const dir = fs.mkdtempSync('a'); fs.readdirSync(dir);", "fs.rmSync(dir, { recursive: true })"],
  ])("only suggests a close for %s", (_, body, close) => {
    const { fix, suggestions } = reportOn(body);
    expect(fix).toBeUndefined();
    expect(suggestions[0].fix.text).toContain(close);
  });

  it("never gives a pool back a connection whose transaction may be open", () => {
    const reportsOn = (body) =>
      lint(`${PRELUDE}export async function run() {\nconst c = await pool.connect();\n${body}\nc.release();\n}`, {
        "no-unclosed-resource": true,
      });
    const work = "await later();\nawait c.query('COMMIT');";
    const [connection, transaction] = reportsOn(`await c.query('BEGIN');\n${work}`);
    expect([connection.fix, connection.suggestions]).toEqual([undefined, undefined]);
    expect(transaction.suggestions[0].fix.text).toContain('await c.query("ROLLBACK");');

    const [guarded, ...others] = reportsOn(
      `await c.query('BEGIN');\ntry { ${work} } catch (error) { await c.query('ROLLBACK'); throw error; }`,
    );
    expect([guarded.fix, others]).toEqual([undefined, []]);
    expect(guarded.suggestions[0].fix.text).toContain("finally");
  });

  it("offers no close that would come before a callback", () => {
    const { fix, suggestions } = reportOn("const fd = openSync(path, 'r'); fs.fstat(fd, () => work());");
    expect([fix, suggestions]).toEqual([undefined, undefined]);
  });

  it.each(["&&", "+", "??"])("steps over 1,000 chained `%s`", (operator) => {
    const code = `import { open } from "node:fs/promises";
      export async function run(x) { const h = await open(x); const all = x${` ${operator} x`.repeat(1000)}; await h.stat(); }`;
    const messages = lint(code, { "no-unclosed-resource": true }, { filename: "file.js", typed: false });
    expect(messages.map(({ messageId }) => messageId)).toEqual(["openAtEnd"]);
  });
});
