import type * as TS from "typescript";
import type { Finding } from "../../rule/finding.ts";
import { sourceOf } from "../../types/checker/trace.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import { isNullish } from "../../types/syntax/expressions.ts";
import { type LibraryCall, apiOf, shownAt } from "../apis.ts";
import { onlyValueOf, optionOf } from "../options.ts";
import { pathRead, unconverted } from "../pieces.ts";
import { CLIENTS, type Material } from "../tls-options.ts";
import { contextOptionsOf } from "./reloads.ts";

/** `ca` beside a `secureContext` that is not known to hold the same. */
export function* ignoredRoots(checker: TS.TypeChecker, { api, args }: LibraryCall): Iterable<Finding<"besideContext">> {
  for (const options of CLIENTS.has(api) ? args : []) {
    const context = onlyValueOf(optionOf(checker, options, "secureContext"));
    const ca = context && onlyValueOf(optionOf(checker, options, "ca"));
    if (!ca || isNullish(ca) || !isAlwaysContext(checker, context)) continue;
    const madeWith = contextOptionsOf(checker, context);
    const own = madeWith && optionOf(checker, madeWith, "ca");
    const isSame = (value: TS.Expression): boolean =>
      sourceOf(checker, value).getText() === sourceOf(checker, ca).getText();
    const isLost = own ? !own.open && !own.values.some(isSame) : ca.parent.parent === context.parent.parent;
    if (isLost) yield { node: shownAt(ca.parent, options), messageId: "besideContext" };
  }
}

/** Where the context may be missing, `ca` is what the connection falls back on. */
function isAlwaysContext(checker: TS.TypeChecker, context: TS.Expression): boolean {
  const type = checker.getTypeAtLocation(context);
  if (type.isUnion()) return false;
  return (
    type.getSymbol()?.name === "SecureContext" ||
    apiOf(checker, sourceOf(checker, context)) === "tls.createSecureContext"
  );
}

/** A chain written as a list: Node takes each entry of `cert` as the whole chain of one key. */
export function splitChain(
  checker: TS.TypeChecker,
  { name, value, object }: Material,
): Finding<"splitChain"> | undefined {
  const list = name === "cert" ? sourceOf(checker, value) : undefined;
  if (
    !list ||
    !ts.isArrayLiteralExpression(list) ||
    list.elements.filter((each) => !ts.isSpreadElement(each)).length < 2
  )
    return undefined;
  const key = onlyValueOf(optionOf(checker, object, "key"));
  return key && isOneKey(checker, key) ? { node: shownAt(value, object), messageId: "splitChain" } : undefined;
}

function isOneKey(checker: TS.TypeChecker, key: TS.Expression): boolean {
  const source = unconverted(checker, key);
  if (ts.isArrayLiteralExpression(source))
    return source.elements.length === 1 && !source.elements.some(ts.isSpreadElement);
  if (pathRead(checker, source)) return true;
  return tsutils
    .unionConstituents(checker.getNonNullableType(checker.getTypeAtLocation(key)))
    .every((type) => (type.flags & ts.TypeFlags.StringLike) !== 0 || type.getSymbol()?.name === "Buffer");
}
