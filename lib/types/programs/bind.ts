import type * as TS from "typescript";
import { isStackOverflow } from "../../errors/stack-overflow.ts";
import { ts } from "../compiler.ts";
import { parseSourceFile } from "../components/source-file.ts";
import { walk } from "../syntax/nodes.ts";

export type ParseOptions = TS.ScriptTarget | TS.CreateSourceFileOptions;

// The public way to bind is to make a checker, which binds every file at once and cannot say which one failed.
const { bindSourceFile } = ts as typeof ts & {
  bindSourceFile: (file: TS.SourceFile, options: TS.CompilerOptions) => void;
};

const SHORT_CIRCUITS = new Set([
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
]);

const failures = new WeakMap<TS.SourceFile, { error: unknown }>();

/** A file that is ready for a checker. If the compiler cannot read it, it is left empty, so that it harms no other. */
export function boundSourceFile(
  name: string,
  text: string,
  version: ParseOptions,
  options: TS.CompilerOptions,
): TS.SourceFile {
  const read = (code: string, bind = bindSourceFile): TS.SourceFile => {
    const sourceFile = parseSourceFile(name, code, version);
    bind(sourceFile, options);
    return sourceFile;
  };
  // The parser and the binder keep the state of a file that they gave up on, until they have finished another.
  const recover = (): void => void read("");
  try {
    try {
      return read(text);
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      recover();
      return read(text, bindWithoutChains);
    }
  } catch (error) {
    recover();
    const standIn = read("");
    failures.set(standIn, { error });
    return standIn;
  }
}

/** Throws what kept the compiler from reading a file, if `sourceFile` was left empty for that reason. */
export function assertReadable(sourceFile: TS.SourceFile): void {
  const failure = failures.get(sourceFile);
  if (failure) throw failure.error;
}

/**
 * The binder recurses along `a && b && …`, but not along `a & b & …`, so it is shown the second.
 * All that is lost is the narrowing of types by such chains.
 */
function bindWithoutChains(sourceFile: TS.SourceFile, options: TS.CompilerOptions): void {
  const operators = new Map<{ kind: TS.SyntaxKind }, TS.SyntaxKind>();
  const isLink = (node: TS.Node): node is TS.BinaryExpression =>
    ts.isBinaryExpression(node) && SHORT_CIRCUITS.has(node.operatorToken.kind);
  walk(sourceFile, (node) => {
    if (isLink(node) && isLink(node.left)) operators.set(node.left.operatorToken, node.left.operatorToken.kind);
    return true;
  });
  for (const operator of operators.keys()) operator.kind = ts.SyntaxKind.AmpersandToken;
  bindSourceFile(sourceFile, options);
  for (const [operator, kind] of operators) operator.kind = kind;
}
