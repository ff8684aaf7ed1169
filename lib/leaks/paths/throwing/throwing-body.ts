import type * as TS from "typescript";
import { cachedBy } from "../../../types/cache.ts";
import { libraryOf } from "../../../types/checker/libraries.ts";
import { signaturesOf } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import { type Call, calleeName, type FunctionWithBody, implementationOf } from "../../../types/syntax/calls.ts";
import { isOutsideClosures, someNode } from "../../../types/syntax/nodes.ts";
import { isCatalogued } from "../../catalog/catalog.ts";
import { FALLIBLE } from "../../model/vocabulary.ts";

const showsFailure = cachedBy(({ body }: FunctionWithBody): boolean => {
  const fails = (node: TS.Node): boolean =>
    ts.isThrowStatement(node) || (ts.isCallExpression(node) && FALLIBLE.test(calleeName(node) ?? ""));
  return someNode(body, fails, isOutsideClosures);
});

/**
 * Whether a synchronous call shows that it can fail: it runs a callback or something that is only declared here, or a
 * body that throws, parses or does I/O. A library's declarations show nothing either way.
 */
export function visiblyThrows(checker: TS.TypeChecker, call: Call): boolean {
  const signatures = signaturesOf(checker, call);
  const declaration = signatures[0]?.declaration;
  if (!declaration) return signatures.length === 0;
  const body = implementationOf(declaration);
  if (body) return showsFailure(body);
  const library = libraryOf(declaration);
  return library === undefined || isCatalogued(library);
}
