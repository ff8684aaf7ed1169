import type * as TS from "typescript";
import type { Finding } from "../../rule/finding.ts";
import { ts } from "../../types/compiler.ts";
import { libraryOf } from "../../types/origin.ts";
import { writerOf } from "../../types/references.ts";
import { memberOf, nameOf, unwrap } from "../../types/syntax.ts";
import { type Trace, trace } from "../../types/trace.ts";
import { apiOf } from "../apis.ts";
import { attributeMeant } from "./attributes.ts";
import { hasFallback } from "./fallbacks.ts";

const CERTIFICATE_MAKERS = new Set(["tls#getPeerCertificate", "tls#getCertificate", "crypto#toLegacyObject"]);

/** The key that Node uses for what `name` means, if that is not `name`. Node's names are OpenSSL's, an open set. */
export function nodeKeyFor(name: string): string | undefined {
  // To OpenSSL `uid` is an attribute of its own, apart from `UID`.
  const key = name === "uid" ? undefined : attributeMeant(name)?.node;
  return key === name ? undefined : key;
}

/** A member or destructured name that Node's `subject` and `issuer` never have. */
export function nodeFieldFault(checker: TS.TypeChecker, node: TS.Node): Finding<"notInNode" | "replace"> | undefined {
  const key = keyOf(node);
  const name = nameOf(key) ?? "";
  const right = nodeKeyFor(name);
  if (!key || !right) return undefined;
  const isRight = (other: TS.Node): boolean => nameOf(keyOf(other)) === right;
  const isHarmless = ts.isBindingElement(node)
    ? node.parent.elements.some(isRight)
    : writerOf(node) !== undefined || hasFallback(node, isRight);
  if (isHarmless || !readsDistinguishedName(checker, node)) return undefined;
  const isShorthand = ts.isBindingElement(node) && !node.propertyName;
  const text = isShorthand ? `${right}: ${name}` : key.getText().replace(name, right);
  return {
    node: key,
    messageId: "notInNode",
    data: { name, right },
    suggestion: { messageId: "replace", node: key, text },
  };
}

function keyOf(node: TS.Node): TS.Node | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name;
  if (ts.isElementAccessExpression(node)) return memberOf(node) && node.argumentExpression;
  const isProperty = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken;
  return isProperty ? (node.propertyName ?? node.name) : undefined;
}

function readsDistinguishedName(checker: TS.TypeChecker, read: TS.Node): boolean {
  const object = memberOf(read)?.object;
  const symbol = checker
    .getNonNullableType(checker.getTypeAtLocation(object ? unwrap(object) : read.parent))
    .getSymbol();
  if (symbol?.name === "Certificate" && symbol.declarations?.some((each) => libraryOf(each) === "tls")) return true;
  // Without types, or behind a cast, the way that it came shows what it is.
  const value = ts.isBindingElement(read) ? read.name : read;
  const origin = ts.isExpression(value) ? trace(checker, value) : undefined;
  return origin !== undefined && isFieldOfCertificate(checker, origin);
}

function isFieldOfCertificate(checker: TS.TypeChecker, { source, path }: Trace): boolean {
  return (
    /^(issuerCertificate\.)*(subject|issuer)$/.test(path.slice(0, -1).join(".")) &&
    CERTIFICATE_MAKERS.has(apiOf(checker, source))
  );
}
