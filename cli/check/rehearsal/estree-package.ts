// The packages inside typescript-eslint's parser, taken from the very copy that ESLint will be given.
import type { TSESLint } from "@typescript-eslint/utils";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type * as TS from "typescript";
import { once } from "../../../lib/types/cache.ts";
import { loadOnOurCompiler } from "../../../lib/types/compiler.ts";
import { toolchain } from "../../../lib/types/toolchain.ts";

type SyntaxCheck = (node: TS.Node, parent: TS.Node, isPattern: boolean) => void;

const ESTREE = "@typescript-eslint/typescript-estree";
const fromParser = createRequire(toolchain.parserPath);

export const { visitorKeys } = fromParser("@typescript-eslint/visitor-keys") as Pick<
  TSESLint.SourceCode,
  "visitorKeys"
>;

function findSyntaxCheck(): SyntaxCheck | undefined {
  const [major, minor = 0] = (fromParser(`${ESTREE}/package.json`) as { version: string }).version
    .split(".")
    .map(Number);
  const file = path.join(path.dirname(fromParser.resolve(ESTREE)), "check-syntax-errors.js");
  if (major !== 8 || minor < 74 || !fs.existsSync(file)) return undefined;
  return (loadOnOurCompiler(file) as { checkSyntaxError?: SyntaxCheck }).checkSyntaxError;
}

/**
 * What the parser runs on each node that it converts, to throw for the errors that the compiler's parser lets pass.
 * It is not public, so it is undefined in versions that may differ from the one that we test, and files are converted.
 */
export const loadSyntaxCheck = once((): { check: SyntaxCheck | undefined } => ({ check: findSyntaxCheck() }));
