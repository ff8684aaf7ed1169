// Runs code before and after its fix, on real file handles and a real mutex, and counts what is left open.
import { Mutex } from "async-mutex";
import fs from "node:fs";
import fsPromises from "node:fs/promises";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { fix } from "../../support/lint.ts";
import { compileErrors } from "../../support/program.ts";

const moduleOf = (body) => `import * as fs from "node:fs";
import { open, type FileHandle } from "node:fs/promises";
import type { Mutex } from "async-mutex";
const stat = async (handle: FileHandle) => (await Promise.resolve(), handle.stat());
export async function run(path: string, mutex: Mutex, step: () => boolean) {
${body}
}`;

/** Runs the module once. `step` throws, or returns, as `script` says. */
async function runOnce(code, script) {
  const opened = new Set();
  const tally = { leftOpen: 0, closedTwice: 0, usedWhenClosed: 0, result: undefined };
  const noteClose = (resource) => (opened.delete(resource) ? undefined : tally.closedTwice++);
  const modules = {
    "node:fs": {
      ...fs,
      openSync: (...args) => [...opened.add(fs.openSync(...args))].at(-1),
      closeSync: (fd) => (noteClose(fd), fs.closeSync(fd)),
    },
    "node:fs/promises": {
      async open(...args) {
        const handle = await fsPromises.open(...args);
        const { close } = handle;
        opened.add(handle);
        return Object.assign(handle, { close: () => (noteClose(handle), close.call(handle)) });
      },
    },
  };
  const { outputText } = ts.transpileModule(code, { compilerOptions: { target: "es2022", module: "commonjs" } });
  const exports = {};
  new Function("exports", "require", outputText)(exports, (name) => modules[name]);

  const mutex = new Mutex();
  const steps = [...script];
  const step = () => {
    if (steps[0] === "throw") throw new Error("planned");
    return steps.shift() === "yes";
  };
  try {
    tally.result = await exports.run(import.meta.filename, mutex, step);
  } catch (error) {
    if (error.code === "EBADF") tally.usedWhenClosed++;
    else tally.result = error.message;
  }
  tally.leftOpen = opened.size + (mutex.isLocked() ? 1 : 0);
  for (const resource of [...opened]) await (typeof resource === "number" ? fs.closeSync(resource) : resource.close());
  return tally;
}

const answers = ["yes", "no", "throw"];
const scripts = answers.flatMap((first) => answers.map((second) => [first, second]));

async function runAll(code) {
  const tallies = [];
  for (const script of scripts) tallies.push(await runOnce(code, script));
  const sum = (key) => tallies.reduce((total, tally) => total + tally[key], 0);
  return {
    faults: [sum("leftOpen"), sum("closedTwice"), sum("usedWhenClosed")],
    results: tallies.map(({ result }) => result),
  };
}

const rules = { "no-unclosed-resource": true, "no-use-after-close": true };
const leaking = {
  "never closed": "const h = await open(path);\nstep();\nconst { size } = await h.stat();\nreturn size;",
  "closed on success": "const h = await open(path);\nconst first = step();\nawait h.close();\nreturn first;",
  "closed before more work": "const fd = fs.openSync(path, 'r');\nstep();\nfs.closeSync(fd);\nreturn step();",
  "closed on two paths":
    "const h = await open(path);\nif (step()) {\nawait h.close();\nreturn 1;\n}\nstep();\nawait h.close();\nreturn 2;",
  "a return before the try":
    "const h = await open(path);\nif (step()) return 1;\ntry {\nreturn step();\n} finally {\nawait h.close();\n}",
  "a loop with continue":
    "for (const n of [1, 2]) {\nconst h = await open(path);\nif (step()) continue;\nawait h.close();\n}",
  "two handles":
    "const a = await open(path);\nconst b = await open(path);\nstep();\nawait b.close();\nawait a.close();",
  "a lock": "const release = await mutex.acquire();\nif (step()) return 1;\nstep();\nrelease();\nreturn 2;",
  "a lock released on the mutex": "await mutex.acquire();\nstep();\nmutex.release();\nreturn mutex.isLocked();",
};

describe.each([false, true])("with `using: %s`", (using) => {
  const settings = { using };

  it.each(Object.entries(leaking))(
    "the fix for %s leaves nothing open, and the results as they were",
    async (_, body) => {
      const code = moduleOf(body);
      const fixed = fix(code, rules, { settings });
      const [before, after] = [await runAll(code), await runAll(fixed)];
      expect(before.faults[0]).toBeGreaterThan(0);
      expect(after).toEqual({ faults: [0, 0, 0], results: before.results });
      expect(compileErrors({ "file.ts": fixed })).toEqual([]);
    },
  );
});

it("the missing await keeps the handle open for the work", async () => {
  const code = moduleOf("const h = await open(path);\ntry {\nreturn stat(h);\n} finally {\nvoid h.close();\n}");
  expect((await runAll(code)).faults).toEqual([0, 0, scripts.length]);
  expect((await runAll(fix(code, rules))).faults).toEqual([0, 0, 0]);
});

it("prefer-using closes at the same point", async () => {
  const code = moduleOf(
    "const h = await open(path);\ntry {\nstep();\n} finally {\nawait h.close();\n}\nreturn step();",
  );
  const fixed = fix(code, { "prefer-using": true }, { settings: { using: true } });
  expect(fixed).toContain("await using h");
  expect(await runAll(fixed)).toEqual(await runAll(code));
});
