import type * as TS from "typescript";
import { ts } from "../types/compiler.ts";
import { wrapped } from "../types/syntax/calls.ts";
import { isStatic } from "../types/syntax/classes.ts";
import { memberOf, nameOf } from "../types/syntax/nodes.ts";
import { contains, namesWithin } from "../types/syntax/scopes.ts";
import { thisKeywordsOf, usesOf } from "./field-uses.ts";
import { fieldsOf, isDecorated, isPlainField, isPrivate, type Field } from "./members.ts";
import { destinationsOf, isDiscardedWrite } from "./value-flow.ts";

/** The private fields that are read only to fill the same field of another instance. */
export function passThroughFields(checker: TS.TypeChecker, owner: TS.ClassLikeDeclaration): Field[] {
  const found = [...fieldsOf(owner).values()].filter(
    (field) => isPrivate(field) && !isStatic(field) && isPlainField(field) && onlyPassesThrough(checker, owner, field),
  );
  const isExempt = (): boolean => isDecorated(owner) || watchesCollection(owner) || letsThisEscape(checker, owner);
  return found.length === 0 || isExempt() ? [] : found;
}

function onlyPassesThrough(checker: TS.TypeChecker, owner: TS.ClassLikeDeclaration, field: Field): boolean {
  const uses = usesOf(checker, field) ?? [];
  const reads = uses.map(({ parent }) => parent).filter((access) => !isDiscardedWrite(access));
  if (reads.length === 0 || !reads.every((read) => memberOf(read) ?? ts.isBindingElement(read))) return false;
  const destinations = destinationsOf(checker, owner, reads);
  if (!destinations?.changesInstance || destinations.stores.length === 0) return false;
  const own = new Set([field, ...uses]);
  return destinations.stores.every((store) => own.has(store));
}

const COLLECTION_WATCHERS = ["FinalizationRegistry", "WeakRef"];

/** Where garbage collection shows, a field may be there to keep something alive. */
function watchesCollection(owner: TS.ClassLikeDeclaration): boolean {
  return COLLECTION_WATCHERS.flatMap((name) => namesWithin(owner.getSourceFile(), name)).some((mention) => {
    if (contains(owner, mention)) return true;
    const variable = nameOf(ts.findAncestor(mention, ts.isVariableDeclaration)?.name);
    return variable !== undefined && namesWithin(owner, variable).length > 0;
  });
}

/** Code that is given `this` can read any field, as `JSON.stringify(this)` does. */
function letsThisEscape(checker: TS.TypeChecker, owner: TS.ClassLikeDeclaration): boolean {
  const fields = fieldsOf(owner);
  const values = thisKeywordsOf(owner).filter((keyword) => {
    const node = wrapped(keyword);
    const { parent } = node;
    // The caller has the instance already, and a comparison or a named key gives none of it away.
    if (ts.isReturnStatement(parent) || memberOf(parent)?.object === node) return false;
    if (ts.isNewExpression(parent) && parent.expression === node) return false;
    if (ts.isBinaryExpression(parent) && /^[!=]==?$/.test(parent.operatorToken.getText())) return false;
    const pattern =
      ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name) ? parent.name : undefined;
    return !pattern || pattern.elements.some(({ dotDotDotToken }) => dotDotDotToken);
  });
  const stores = destinationsOf(checker, owner, values)?.stores;
  return !stores?.every((store) => ts.isParameter(store) || fields.has(nameOf(store)));
}
