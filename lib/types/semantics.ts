import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type * as TS from "typescript";
import { checkerFor } from "./adapter/checker.ts";
import { cachedBy, remember } from "./cache.ts";
import { canRead, ts } from "./compiler.ts";
import { frameworkCompiling, frameworkOf } from "./components/frameworks.ts";
import { writtenTextOf } from "./components/source-file.ts";
import { contentsOf, hasTreesAtHand, isOurNative } from "./programs/contents.ts";
import type { ProgramWithFile } from "./programs/host.ts";
import { localProgram } from "./programs/local-program.ts";
import { realignedProgram } from "./programs/realigned.ts";

/** The linted file as the compiler sees it. Offsets in `sourceFile` are ESLint's offsets. */
export interface Semantics {
  readonly program: TS.Program;
  readonly checker: TS.TypeChecker;
  readonly sourceFile: TS.SourceFile;
  /** False where the parser gave no program. Packages and the DOM are then unresolved, and their types `any`. */
  readonly typed: boolean;
  /** The compiler's node for one of ESLint's. */
  tsNodeOf(node: TSESTree.Node): TS.Node;
}

interface LintedFile {
  readonly filename: string;
  readonly sourceCode: Readonly<TSESLint.SourceCode>;
}

const semanticsByAst = new WeakMap<TSESTree.Program, Semantics>();

/** Without type information this builds a small program, so call it only once the syntax shows that it matters. */
export function semanticsOf(file: LintedFile): Semantics {
  return remember(semanticsByAst, file.sourceCode.ast, () => fromParser(file) ?? fromText(file));
}

function fromParser({ filename, sourceCode }: LintedFile): Semantics | undefined {
  const { program, esTreeNodeToTSNodeMap: nodes } = sourceCode.parserServices ?? {};
  // With `parserOptions.project`, the later passes of `--fix` get the file alone, without even `Array` or `Promise`.
  if (!program || (hasTreesAtHand(program) && contentsOf(program).length === 1)) return undefined;
  if (!isReadable(program)) return undefined;
  const sourceFile = nodes?.has(sourceCode.ast) ? nodes.get(sourceCode.ast) : undefined;
  if (nodes && sourceFile && withoutShebang(writtenTextOf(sourceFile)) === withoutShebang(sourceCode.text)) {
    const checker = checkerFor(program, sourceFile);
    return { program, checker, sourceFile, typed: true, tsNodeOf: (node) => nodes.get(node) };
  }
  if (!frameworkCompiling(filename)) return undefined;
  return matchedByOffsets(realignedProgram(program, filename, sourceCode.text), true);
}

/** Whether a parser's program comes from a compiler that numbers its nodes as ours does. */
export const isReadable = cachedBy((program: TS.Program): boolean => {
  // Its trees are made for our own compiler.
  if (isOurNative(program)) return true;
  const anyFile = program.getSourceFile(program.getRootFileNames()[0] ?? "") ?? program.getSourceFiles()[0];
  return anyFile !== undefined && canRead(program, anyFile);
});

/** ESLint shows its parser a `#!` line as a comment. */
export function withoutShebang(text: string): string {
  return text.startsWith("#!") ? `//${text.slice(2)}` : text;
}

function fromText({ filename, sourceCode: { ast, text } }: LintedFile): Semantics {
  const [start, end] = ast.range;
  const own =
    /\.[cm]?[jt]sx?$/.test(filename) || frameworkOf(filename)
      ? localProgram(filename, text)
      : localProgram(`${filename}.tsx`, text.slice(0, start).replaceAll(/./g, " ") + text.slice(start, end));
  return matchedByOffsets(own, false);
}

function matchedByOffsets({ program, sourceFile }: ProgramWithFile, typed: boolean): Semantics {
  const tsNodeOf = (node: TSESTree.Node): TS.Node => nodeCovering(sourceFile, node.range);
  return { program, checker: program.getTypeChecker(), sourceFile, typed, tsNodeOf };
}

/** The innermost node that covers the range. */
function nodeCovering(sourceFile: TS.SourceFile, [start, end]: TSESTree.Range): TS.Node {
  const covers = (node: TS.Node): boolean => node.end >= end && node.getStart(sourceFile) <= start;
  const among = (nodes: readonly TS.Node[]): TS.Node | undefined => {
    let low = 0;
    for (let high = nodes.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if ((nodes[middle]?.end ?? end) < end) low = middle + 1;
      else high = middle;
    }
    const candidate = nodes[low];
    return candidate && covers(candidate) ? candidate : undefined;
  };
  for (let node: TS.Node = sourceFile; ;) {
    const child: TS.Node | undefined = ts.forEachChild(node, (each) => (covers(each) ? each : undefined), among);
    if (!child) return node;
    node = child;
  }
}
