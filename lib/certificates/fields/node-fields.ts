import type * as TS from "typescript";
import type { Finding } from "../../rule/finding.ts";
import { isShorthand } from "../../types/checker/member-access.ts";
import { libraryOf } from "../../types/checker/libraries.ts";
import { textOf, trace } from "../../types/checker/trace.ts";
import { ts } from "../../types/compiler.ts";
import { nameOf, unwrap } from "../../types/syntax/nodes.ts";
import { writerOf } from "../../types/syntax/scopes.ts";
import { apiOf } from "../apis.ts";
import { attributeMeant } from "./attributes.ts";
import { hasFallback } from "./fallbacks.ts";

const CERTIFICATE_MAKERS = new Set(["tls#getPeerCertificate", "tls#getCertificate", "crypto#toLegacyObject"]);

/** The key that Node uses for what `name` means, if that is not `name`. Node's names are OpenSSL's, an open set. */
function nodeKeyFor(name: string): string | undefined {
  // To OpenSSL `uid` is an attribute of its own, apart from `UID`.
  const key = name === "uid" ? undefined : attributeMeant(name)?.node;
  return key === name ? undefined : key;
}

/** A read of one property: `object.key`, `object[key]`, `key in object`, or `{ key }` in a pattern. */
interface Lookup {
  readonly key: TS.Node;
  readonly name: string | undefined;
  /** An expression, or the pattern. */
  readonly object: TS.Expression | TS.ObjectBindingPattern;
}

/** A name that Node's `subject` and `issuer` never have. */
export function nodeFieldFault(checker: TS.TypeChecker, node: TS.Node): Finding<"notInNode" | "replace"> | undefined {
  const lookup = lookupAt(checker, node);
  const right = nodeKeyFor(lookup?.name ?? "");
  if (!lookup?.name || !right) return undefined;
  const { key, name, object } = lookup;
  const isRight = (other: TS.Node): boolean => lookupAt(checker, other)?.name === right;
  const isHarmless = ts.isObjectBindingPattern(object)
    ? object.elements.some(isRight)
    : writerOf(node) !== undefined || hasFallback(node, isRight);
  if (isHarmless || !isDistinguishedName(checker, object)) return undefined;
  const text = isShorthand(key) ? `${right}: ${name}` : key.getText().replace(name, right);
  // A constant may have other readers.
  const suggestion =
    nameOf(key) === name && text !== key.getText() ? { messageId: "replace" as const, node: key, text } : undefined;
  return { node: key, messageId: "notInNode", data: { name, right }, suggestion };
}

function lookupAt(checker: TS.TypeChecker, node: TS.Node): Lookup | undefined {
  const computed = (key: TS.Expression, object: TS.Expression): Lookup => ({
    key,
    object,
    name: ts.isIdentifier(key) ? textOf(checker, key) : nameOf(key),
  });
  if (ts.isPropertyAccessExpression(node)) return { key: node.name, name: node.name.text, object: node.expression };
  if (ts.isElementAccessExpression(node)) return computed(node.argumentExpression, node.expression);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword)
    return computed(node.left, node.right);
  if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent) || node.dotDotDotToken) return undefined;
  const key = node.propertyName ?? node.name;
  return { key, name: nameOf(key), object: node.parent };
}

function isDistinguishedName(checker: TS.TypeChecker, object: Lookup["object"]): boolean {
  const isPattern = ts.isObjectBindingPattern(object);
  const symbol = checker.getNonNullableType(checker.getTypeAtLocation(isPattern ? object : unwrap(object))).getSymbol();
  if (symbol?.name === "Certificate" && symbol.declarations?.some((each) => libraryOf(each) === "tls")) return true;
  // Without types, the way that it came shows what it is.
  const value = isPattern ? ts.isVariableDeclaration(object.parent) && object.parent.initializer : object;
  if (!value) return false;
  const { source, path } = trace(checker, value);
  return (
    /^(issuerCertificate\.)*(subject|issuer)$/.test(path.join(".")) && CERTIFICATE_MAKERS.has(apiOf(checker, source))
  );
}
