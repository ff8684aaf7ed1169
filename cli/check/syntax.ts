import fs from "node:fs";
import path from "node:path";
import type * as TS from "typescript";
import { messageOf } from "../../lib/errors/setup-error.ts";
import { isStackOverflow, TOO_DEEP } from "../../lib/errors/stack-overflow.ts";
import { componentOf } from "../../lib/types/components/source-file.ts";
import { ts } from "../../lib/types/compiler.ts";
import { parseErrorsOf } from "../../lib/types/syntax/nodes.ts";
import { foldersUpFrom } from "../choose/folders.ts";

/** `0755`, `"\033"`, `"\8"` and `089`, which the compiler refuses everywhere, and JavaScript only in strict code. */
const LEGACY_LITERALS = new Set([1121, 1487, 1488, 1489]);
const FLOW_SIGNS = /@(no)?flow\b|^\s*(import typeof |(export )?opaque type |declare export )|[=:] \{\||\w: \?[\w({]/m;

/** An error in the form that ESLint expects of a parser. */
function syntaxError(message: string, { line, character }: TS.LineAndCharacter): SyntaxError {
  return Object.assign(new SyntaxError(message), { lineNumber: line + 1, column: character + 1 });
}

function isJavaScript({ flags }: TS.SourceFile): boolean {
  return (flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

function mayBeSloppy(file: TS.SourceFile): boolean {
  const isModuleSyntax = (node: TS.Statement): boolean =>
    ts.isImportDeclaration(node) || node.getFirstToken(file)?.kind === ts.SyntaxKind.ExportKeyword;
  return /\.(c?js|jsx)$/.test(file.fileName) && !file.statements.some(isModuleSyntax);
}

/** Drops the complaints that do not hold for a script, and throws for a component whose scripts may be hidden. */
export function settleSyntax(file: TS.SourceFile): void {
  const fault = componentOf(file)?.fault;
  if (fault) throw syntaxError(fault.message, file.getLineAndCharacterOfPosition(fault.offset));
  const errors = parseErrorsOf(file);
  if (errors.length > 0 && mayBeSloppy(file)) {
    Object.assign(file, { parseDiagnostics: errors.filter(({ code }) => !LEGACY_LITERALS.has(code)) });
  }
}

function isFlow(file: TS.SourceFile): boolean {
  const hasConfig = (folder: string): boolean => fs.existsSync(path.join(folder, ".flowconfig"));
  return (
    isJavaScript(file) && (FLOW_SIGNS.test(file.text) || foldersUpFrom(path.dirname(file.fileName)).some(hasConfig))
  );
}

/** The parser's error, with its cause where the parser's own words do not give it. */
export function explained(error: unknown, file: TS.SourceFile | undefined): unknown {
  if (isStackOverflow(error)) return syntaxError(TOO_DEEP, { line: 0, character: 0 });
  if (!(error instanceof Error) || !file || !isFlow(file)) return error;
  const advice = "This looks like Flow, which watertight cannot read. Skip such files with --ignore-pattern.";
  return Object.assign(error, { message: `${messageOf(error)} ${advice}` });
}
