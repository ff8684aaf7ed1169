import type * as TS from "typescript";
import type { Finding } from "../../rule/finding.ts";
import { importOf } from "../../types/checker/origin.ts";
import { sourceOf, textOf } from "../../types/checker/trace.ts";
import { ts } from "../../types/compiler.ts";
import { type Piece, mappedValuesOf, methodCall, piecesOf, unconverted } from "../pieces.ts";
import { type Material, entriesOf } from "../tls-options.ts";

type Fault = Finding<"badSeparator" | "joinWithLineEnd">;

/** Certificates that are joined so that one no longer starts on a line of its own, and is skipped. */
export function* badSeparators(
  checker: TS.TypeChecker,
  material: Material,
  quote: (text: string) => string,
): Iterable<Fault> {
  const { name } = material;
  if (name !== "ca" && name !== "cert") return;
  for (const { entry, node } of entriesOf(checker, material)) {
    const source = unconverted(checker, entry);
    const join = methodCall(source, "join");
    const isBroken = join
      ? joinsBadly(checker, join.receiver, join.args[0])
      : addsBadly(checker, piecesOf(checker, source));
    if (!isBroken) continue;
    const isEditable = join && source.getSourceFile() === node.getSourceFile();
    const suggestion = isEditable ? joinWithLineEnd(source, join.args[0], quote("\n")) : undefined;
    yield { node, messageId: "badSeparator", data: { name }, suggestion };
  }
}

function joinWithLineEnd(call: TS.Node, separator: TS.Expression | undefined, text: string): Fault["suggestion"] {
  const closing = call.getLastToken() ?? call;
  return { messageId: "joinWithLineEnd", node: separator ?? closing, text: separator ? text : `${text})` };
}

function joinsBadly(checker: TS.TypeChecker, list: TS.Expression, separator: TS.Expression | undefined): boolean {
  const source = sourceOf(checker, list);
  // Splitting and joining again replaces characters; `path.join` joins no list at all.
  if (methodCall(source, "split") || importOf(checker, list)?.module.startsWith("path")) return false;
  const text = separator ? textOf(checker, separator) : ",";
  if (text !== "") return text !== undefined && !text.includes("\n");
  if (ts.isArrayLiteralExpression(source))
    return source.elements
      .slice(0, -1)
      .some((each) => lacksLineEnd(checker, ts.isSpreadElement(each) ? each.expression : each));
  return (mappedValuesOf(checker, source) ?? [source]).some((each) => lacksLineEnd(checker, each));
}

function addsBadly(checker: TS.TypeChecker, pieces: readonly Piece[]): boolean {
  // With its first line written out, this is one certificate being put together.
  if (pieces.some((piece) => typeof piece === "string" && /[^\s,;]/.test(piece))) return false;
  return pieces.some((piece, index) => {
    const [before, after] = [pieces[index - 1], pieces[index + 1]];
    if (typeof piece === "string") return before !== undefined && after !== undefined && !piece.includes("\n");
    return typeof after === "object" && lacksLineEnd(checker, piece);
  });
}

/** Node's own roots come without a last line end, like trimmed text. */
function lacksLineEnd(checker: TS.TypeChecker, value: TS.Expression): boolean {
  const source = sourceOf(checker, value);
  const origin = importOf(checker, value);
  return (
    Boolean(methodCall(source, "trim") ?? methodCall(source, "trimEnd")) ||
    (origin?.module === "tls" && origin.path.join() === "rootCertificates")
  );
}
