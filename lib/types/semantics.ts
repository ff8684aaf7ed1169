import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type * as TS from "typescript";
import { remember } from "./cache.ts";
import { ts } from "./compiler.ts";
import { localProgram } from "./local-program.ts";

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

function fromParser({ sourceCode }: LintedFile): Semantics | undefined {
  const { program, esTreeNodeToTSNodeMap: nodes } = sourceCode.parserServices ?? {};
  if (!program || !nodes?.has(sourceCode.ast)) return undefined;
  const sourceFile = nodes.get(sourceCode.ast);
  // With `parserOptions.project`, the later passes of `--fix` get the file alone, without even `Array` or `Promise`.
  if (program.getSourceFiles().length === 1) return undefined;
  // Parsers of single-file components hand the compiler a rewritten text, whose offsets are not ours.
  if (sourceFile.text !== sourceCode.text) return undefined;
  return { program, checker: program.getTypeChecker(), sourceFile, typed: true, tsNodeOf: (node) => nodes.get(node) };
}

function fromText({ filename, sourceCode: { ast, text } }: LintedFile): Semantics {
  const isScript = /\.[cm]?[jt]sx?$/.test(filename);
  const [start, end] = ast.range;
  const { program, sourceFile } = isScript
    ? localProgram(filename, text)
    : localProgram(`${filename}.tsx`, " ".repeat(start) + text.slice(start, end));
  const tsNodeOf = (node: TSESTree.Node): TS.Node => nodeCovering(sourceFile, node.range);
  return { program, checker: program.getTypeChecker(), sourceFile, typed: false, tsNodeOf };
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
