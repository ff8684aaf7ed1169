import path from "node:path";
import type * as TS from "typescript";
import { nearestManifest } from "../../settings/nearest-manifest.ts";
import { cachedBy } from "../../types/cache.ts";
import { ts } from "../../types/compiler.ts";

const RUNNER_CALL = /^(it|test|specify|describe|suite|(before|after)(Each|All)?)$/;
export const TEST_FILE =
  /([._-](test|spec|e2e|cy|mock)|Mock)s?\.\w+$|\/(__tests__|__mocks__|tests?|specs?|e2e|mocks|fixtures)\/|\/test-(setup|utils|helpers?)\.\w+$/;

/** The callback of `it`, `test`, `describe` or a hook that is nearest around `node`, with the name of that function. */
export function runnerCallbackAround(node: TS.Node): { callback: TS.Node; name: string } | undefined {
  for (let callback = node; !ts.isSourceFile(callback); callback = callback.parent) {
    const name = ts.isFunctionLike(callback) ? runnerName(callback.parent) : undefined;
    if (name) return { callback, name };
  }
  return undefined;
}

/** `test` in `test(…)`, `test.each(…)(…)` and `Deno.test(…)`. */
function runnerName(call: TS.Node): string | undefined {
  if (!ts.isCallExpression(call)) return undefined;
  const names = /^(?:Deno\.)?(\w+)(?:\.(\w+))?/.exec(call.expression.getText())?.slice(1) ?? [];
  const [first = "", second = ""] = names;
  const isTitled = call.arguments.length > 1 || /^(before|after)/.test(RUNNER_CALL.test(second) ? second : first);
  return RUNNER_CALL.test(first) && isTitled ? (RUNNER_CALL.test(second) ? second : first) : undefined;
}

const SCRIPT_FILE =
  /\/migrations\/|\.bench\.\w+$|^\/(scripts?|tools|build|automation|\.github)\/|^\/([^/]+\.config|gulpfile|(es)?build)\.[^/]+$/;

/** Only the path inside the package counts: the package itself may be checked out under any name. */
const pathInPackage = cachedBy(({ fileName }: TS.SourceFile): string => {
  let root = path.dirname(fileName);
  while (
    !ts.sys.fileExists(`${root}/package.json`) &&
    !ts.sys.fileExists(`${root}/tsconfig.json`) &&
    root !== path.dirname(root)
  )
    root = path.dirname(root);
  // A folder of end-to-end tests often has a package.json of its own.
  const isPartOfPackage = ts.sys.fileExists(`${path.dirname(root)}/package.json`) && path.basename(root) === "e2e";
  return fileName.slice((isPartOfPackage ? path.dirname(root) : root).length);
});

/** One command of a program with many, unless it is one that goes on running. */
const COMMAND_FILE = /\/commands\/(?!.*\b(serve|server|start|run|watch|dev|daemon)\b)/;

/** Whether `node` is in a file that has one short run: it builds or maintains its package, or is one of its commands. */
export function isInScript(node: TS.Node): boolean {
  const file = node.getSourceFile();
  const name = pathInPackage(file);
  return SCRIPT_FILE.test(name) || (COMMAND_FILE.test(name) && nearestManifest(file.fileName)?.bin !== undefined);
}

/** Whether a test runner's call is around `node`, or its file has the name or the folder of a test. */
export function isInTest(node: TS.Node): boolean {
  return runnerCallbackAround(node) !== undefined || TEST_FILE.test(pathInPackage(node.getSourceFile()));
}
