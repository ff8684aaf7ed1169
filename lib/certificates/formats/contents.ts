import type * as TS from "typescript";
import { definitionOf } from "../../types/checker/definition.ts";
import { libraryOf } from "../../types/checker/libraries.ts";
import { sourceOf, textOf, trace } from "../../types/checker/trace.ts";
import { ts } from "../../types/compiler.ts";
import { branchesOf } from "../../types/syntax/expressions.ts";
import { apiOf, libraryOfMember } from "../apis.ts";
import { onlyValueOf, optionOf, optionText } from "../options.ts";
import { methodCall, pathRead, piecesOf, unconverted } from "../pieces.ts";
import { keyOriginOf } from "./key-origin.ts";

const PATH_MAKERS = /^(path\.(join|resolve|normalize)|url\.fileURLToPath|global\.require\.resolve)$/;
const PATH_START = /^(\.{1,2}[\\/]|~\/|[A-Za-z]:[\\/]|\/[\w.-]{1,32}\/[\w./-]{0,100}$)/;
const PATH_END = /\.(pem|crt|cer|cert|key|pub|der|crl|pfx|p12|p8|ca-bundle)$/i;

/** Whether a value is, on some path, the name of a file. */
export function isPath(checker: TS.TypeChecker, value: TS.Expression): boolean {
  return branchesOf(sourceOf(checker, value)).some((branch) => {
    const source = unconverted(checker, branch);
    if (PATH_MAKERS.test(apiOf(checker, source))) return true;
    const pieces = piecesOf(checker, source);
    if (pieces.some((piece) => typeof piece === "string" && /\n|-----/.test(piece))) return false;
    const [first, last] = [pieces[0], pieces.at(-1)];
    return (typeof first === "string" && PATH_START.test(first)) || (typeof last === "string" && PATH_END.test(last));
  });
}

/** Whether a value is, on some path, DER: as bytes, or as text that lacks PEM's first and last lines. */
export function isDer(checker: TS.TypeChecker, value: TS.Expression): boolean {
  return branchesOf(sourceOf(checker, value)).some((branch) => {
    const source = unconverted(checker, branch);
    if (trace(checker, source).path.at(-1) === "raw") return isRawCertificate(checker, source);
    const file = pathRead(checker, source);
    if (file) return /\.der$/i.test(endOfPath(checker, file));
    if (ts.isCallExpression(source)) return makesDer(checker, source);
    const { side, generatedWith } = keyOriginOf(checker, source);
    const encoding = side && onlyValueOf(optionOf(checker, generatedWith, `${side}KeyEncoding`));
    return optionText(checker, encoding, "format") === "der";
  });
}

function isRawCertificate(checker: TS.TypeChecker, raw: TS.Expression): boolean {
  const declared = ts.isIdentifier(raw) ? libraryOf(definitionOf(checker, raw)) : libraryOfMember(checker, raw);
  return declared === "crypto" || declared === "tls";
}

function makesDer(checker: TS.TypeChecker, call: TS.CallExpression): boolean {
  const api = apiOf(checker, call);
  const [first] = call.arguments;
  if (api === "crypto#export") return optionText(checker, first, "format") === "der";
  if (/^(global\.)?crypto\.(webcrypto\.)?subtle\.exportKey$/.test(api))
    return /^(pkcs8|spki)$/.test(textOf(checker, first) ?? "");
  const buffer = methodCall(call, "getBytes")?.receiver;
  return buffer !== undefined && apiOf(checker, sourceOf(checker, buffer)) === "node-forge.asn1.toDer";
}

function endOfPath(checker: TS.TypeChecker, file: TS.Expression): string {
  const source = sourceOf(checker, file);
  const name =
    ts.isCallExpression(source) && PATH_MAKERS.test(apiOf(checker, source)) ? source.arguments.at(-1) : source;
  const last = name && piecesOf(checker, name).at(-1);
  return typeof last === "string" ? last : "";
}
