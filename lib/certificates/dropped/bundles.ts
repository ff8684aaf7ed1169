import type * as TS from "typescript";
import type { Finding } from "../../rule/finding.ts";
import { calleeName, isCall, wrapped } from "../../types/calls.ts";
import { ts } from "../../types/compiler.ts";
import { referencesTo, variableOf } from "../../types/references.ts";
import { memberOf, nameOf, unwrap } from "../../types/syntax.ts";
import { functionOf, returnsOf, sourceOf } from "../../types/trace.ts";
import { type LibraryCall, apiOf } from "../apis.ts";
import { type Piece, methodCall, pathRead, piecesOf, unconverted } from "../pieces.ts";

/** One certificate is put together from lines and chunks too, and is kept in one file with its key. */
const NOT_A_CERTIFICATE =
  /key|head|foot|tail|prefix|suffix|begin|end$|body|base64|b64|line|chunk|part|rest$|eol|sep|tag|len|der$/i;
const CERTIFICATES =
  /(pems|certs|certificates|roots|chain|anchors|authorities|^cas|(pem|cert|certificate|ca)(list|array))$/i;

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
  const owner =
    ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : parent;
  if (owner && /leaf/i.test(nameOf(ts.getNameOfDeclaration(owner as TS.Declaration)) ?? "")) return true;
  const named = unwrap(methodCall(bundle, "toString")?.receiver ?? bundle);
  if (!ts.isIdentifier(named)) return memberOf(named) !== undefined;
  const variable = variableOf(checker, named);
  return !variable || referencesTo(checker, variable).length > 1;
}

function isBundle(checker: TS.TypeChecker, value: TS.Expression): boolean {
  const source = unconverted(checker, value);
  const isConcat = ts.isCallExpression(source) && /^(global|buffer)\.Buffer\.concat$/.test(apiOf(checker, source));
  const list = isConcat ? source.arguments[0] : methodCall(source, "join")?.receiver;
  return list ? listsCertificates(checker, list) : countCertificates(checker, piecesOf(checker, source)) > 1;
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
  const mapper = mapping?.args[0] && functionOf(checker, mapping.args[0]);
  if (
    mapper &&
    returnsOf(mapper)
      .filter(ts.isExpression)
      .some((each) => makesCertificate(checker, each))
  )
    return true;
  const earlier =
    apiOf(checker, source) === "global.Promise.all" && isCall(source)
      ? source.arguments?.[0]
      : (mapping ?? methodCall(source, "filter"))?.receiver;
  if (earlier && stages < MAX_STAGES && listsCertificates(checker, earlier, stages + 1)) return true;
  return !methodCall(source, "split") && CERTIFICATES.test(lastNameOf(list));
}

/** How many whole certificates the pieces are; none if they look like the parts of one. */
function countCertificates(checker: TS.TypeChecker, pieces: readonly Piece[]): number {
  let count = 0;
  for (const piece of pieces) {
    if (typeof piece !== "string") {
      const file = pathRead(checker, unconverted(checker, piece));
      const isOther = file
        ? /key/i.test(`${lastNameOf(piece)} ${file.getText()}`)
        : NOT_A_CERTIFICATE.test(lastNameOf(piece)) || !lastNameOf(piece);
      if (!isOther) count++;
      continue;
    }
    const rest = piece.split(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/);
    if (rest.length === 1 && /[^\s,]/.test(piece)) return 0;
    count += rest.length - 1;
  }
  return count;
}

function makesCertificate(checker: TS.TypeChecker, value: TS.Expression): boolean {
  const source = unconverted(checker, value);
  return pathRead(checker, source) !== undefined || apiOf(checker, source) === "node-forge.pki.certificateToPem";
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
