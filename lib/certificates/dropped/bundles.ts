import type * as TS from "typescript";
import type { Finding } from "../../rule/finding.ts";
import { referencesTo, variableOf } from "../../types/checker/references.ts";
import { sourceOf } from "../../types/checker/trace.ts";
import { ts } from "../../types/compiler.ts";
import { calleeName, isCall, wrapped } from "../../types/syntax/calls.ts";
import { memberOf, nameOf, unwrap } from "../../types/syntax/nodes.ts";
import { containerOf, contains, isAssignment, writerOf } from "../../types/syntax/scopes.ts";
import { type LibraryCall, apiOf, functionNamed } from "../apis.ts";
import { type Piece, mappedValuesOf, methodCall, pathRead, piecesOf, unconverted } from "../pieces.ts";

/** One certificate is put together from lines and chunks too, and is kept in one file with its key. */
const OTHER_WORDS = new Set(
  "key head header foot footer tail trailer prefix suffix begin start end body base line lines chunk part half rest eol newline sep separator tag length der".split(
    " ",
  ),
);
const CERTIFICATES =
  /(pems|certs|certificates|roots|intermediates|issuers|chain|bundle|anchors|authorities|(^|root|trusted|extra)cas|(pem|cert|certificate|ca)(list|array))$/i;

const TO_PEM = "node-forge.pki.certificateToPem";

/** Certificates that are visibly joined, and given to a parser that stops after the first. */
export function* bundlesCutShort(
  checker: TS.TypeChecker,
  { call, api, args: [first] }: LibraryCall,
): Iterable<Finding<"firstOnly">> {
  if (!first) return;
  const data = { parser: api.replace(/.*[.#]/, "") };
  if (api === "node-forge.pki.createCaStore") {
    const list = sourceOf(checker, first);
    for (const entry of ts.isArrayLiteralExpression(list) ? list.elements : []) {
      if (isBundle(checker, entry)) yield { node: list === first ? entry : first, messageId: "firstOnly", data };
    }
  } else if (api === "node-forge#addCertificate") {
    if (isBundle(checker, first)) yield { node: first, messageId: "firstOnly", data };
  } else if (api === "crypto.X509Certificate" || api === "node-forge.pki.certificateFromPem") {
    if (isBundle(checker, first) && !readsLeaf(checker, call, first))
      yield { node: call, messageId: "firstOnly", data };
  }
}

/** A chain that was joined for some other reader loses nothing here. Nor does code that says it wants the leaf. */
function readsLeaf(checker: TS.TypeChecker, call: TS.Node, bundle: TS.Expression): boolean {
  const { parent } = wrapped(call);
  const result = ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? containerOf(call) : call;
  const name =
    ts.isFunctionDeclaration(result) || ts.isMethodDeclaration(result) ? result.name : variableNameOf(result);
  if (/leaf/i.test(nameOf(name) ?? "")) return true;
  const named = unwrap(methodCall(bundle, "toString")?.receiver ?? bundle);
  if (!ts.isIdentifier(named)) return memberOf(named) !== undefined;
  const variable = variableOf(checker, named);
  return !variable || referencesTo(checker, variable).filter((reference) => !writerOf(reference)).length > 1;
}

function variableNameOf(value: TS.Node): TS.Node | undefined {
  const { parent } = wrapped(value);
  return ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent) ? parent.name : undefined;
}

function isBundle(checker: TS.TypeChecker, value: TS.Expression): boolean {
  const source = unconverted(checker, value);
  const isConcat = ts.isCallExpression(source) && /^(global|buffer)\.Buffer\.concat$/.test(apiOf(checker, source));
  const list = isConcat ? source.arguments[0] : methodCall(source, "join")?.receiver;
  if (list) return listsCertificates(checker, list);
  const concat = methodCall(source, "concat");
  const parts = concat ? [concat.receiver, ...concat.args] : [source];
  return (
    countCertificates(
      checker,
      parts.flatMap((part) => piecesOf(checker, part)),
    ) > 1 || growsInLoop(checker, source)
  );
}

/** How many `.map` and `.filter` calls are followed back to their list. */
const MAX_STAGES = 8;

function listsCertificates(checker: TS.TypeChecker, list: TS.Expression, stages = 0): boolean {
  const source = sourceOf(checker, list);
  if (ts.isArrayLiteralExpression(source) && source.elements.length > 0) {
    const lists = source.elements.filter(ts.isSpreadElement);
    const single = source.elements
      .filter((each) => !ts.isSpreadElement(each))
      .flatMap((each) => piecesOf(checker, each));
    return (
      countCertificates(checker, single) > 1 ||
      (stages < MAX_STAGES && lists.some(({ expression }) => listsCertificates(checker, expression, stages + 1)))
    );
  }
  const mapping = methodCall(source, "map");
  const [mapper] = mapping?.args ?? [];
  if (mapper && functionNamed(checker, mapper) === TO_PEM) return true;
  if (mappedValuesOf(checker, source)?.some((each) => makesCertificate(checker, each))) return true;
  const earlier =
    apiOf(checker, source) === "global.Promise.all" && isCall(source)
      ? source.arguments?.[0]
      : (mapping ?? methodCall(source, "filter"))?.receiver;
  if (earlier && stages < MAX_STAGES && listsCertificates(checker, earlier, stages + 1)) return true;
  return !methodCall(source, "split") && CERTIFICATES.test(lastNameOf(list));
}

/** `bundle += pem`, in a loop over certificates or over their files. */
function growsInLoop(checker: TS.TypeChecker, name: TS.Expression): boolean {
  const variable = variableOf(checker, name);
  return (variable ? referencesTo(checker, variable) : []).some((reference) => {
    const write = writerOf(reference);
    if (!write || !isAssignment(write) || write.operatorToken.kind !== ts.SyntaxKind.PlusEqualsToken) return false;
    const loop = ts.findAncestor(write, ts.isForOfStatement);
    if (!variable || !loop || contains(loop, variable)) return false;
    const added = piecesOf(checker, write.right).filter((piece) => typeof piece !== "string");
    return listsCertificates(checker, loop.expression) || added.some((piece) => makesCertificate(checker, piece));
  });
}

/** How many whole certificates the pieces are; none if they look like the parts of one. */
function countCertificates(checker: TS.TypeChecker, pieces: readonly Piece[]): number {
  let count = 0;
  for (const piece of pieces) {
    if (typeof piece !== "string") {
      const file = pathRead(checker, unconverted(checker, piece));
      const isOther = file
        ? /key/i.test(`${lastNameOf(piece)} ${file.getText()}`)
        : namesSomethingElse(lastNameOf(piece));
      if (!isOther) count++;
      continue;
    }
    const rest = piece.split(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/);
    if (rest.length === 1 && /[^\s,]/.test(piece)) return 0;
    count += rest.length - 1;
  }
  return count;
}

function namesSomethingElse(name: string): boolean {
  const words = name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
  return words.length === 0 || words.some((word) => OTHER_WORDS.has(word.toLowerCase()));
}

function makesCertificate(checker: TS.TypeChecker, value: TS.Expression): boolean {
  const source = unconverted(checker, value);
  if (pathRead(checker, source) || apiOf(checker, source) === TO_PEM) return true;
  return checker.getTypeAtLocation(source).getSymbol()?.name === "X509Certificate";
}

/** The name that says most about a value: `pem` in `this.pem.trim()`. */
function lastNameOf(value: TS.Expression): string {
  const node = unwrap(ts.isAwaitExpression(value) ? value.expression : value);
  const receiver = (methodCall(node, "trim") ?? methodCall(node, "toString"))?.receiver;
  const named = receiver ? unwrap(receiver) : node;
  if (ts.isCallExpression(named))
    return /^(slice|subarray|substring|replace|replaceAll|join|from)$/.test(calleeName(named) ?? "")
      ? ""
      : (calleeName(named) ?? "");
  return memberOf(named)?.name ?? nameOf(named) ?? "";
}
