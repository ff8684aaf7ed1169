import type * as TS from "typescript";
import { type Call, calleeName, implementationOf, signaturesOf } from "../../types/calls.ts";
import { ts } from "../../types/compiler.ts";
import { libraryOf } from "../../types/origin.ts";
import { isCatalogued } from "../catalog/catalog.ts";
import type { Owned, ResourceKind } from "../kind.ts";
import type { Project } from "../project.ts";
import { closableOf, isAsyncMethod, isIgnoredType, valueTypes } from "./closable.ts";
import { returnedBy } from "./returned.ts";
import { isIgnoredCall, listedEntry } from "./listed.ts";
import { taggedOwnership } from "./tags.ts";

/** The resources in a result that its receiver must release; "borrowed" if the result is somebody else's. */
export type Verdict = readonly Owned[] | "borrowed";

const GETTER_LIKE =
  /^#?_?(get|find|current|active|lookup|peek|shared|cached|default|existing|ensure)(?![a-z])|^use[A-Z]/;
export const CREATING = /^#?_?(open|create|connect|launch|acquire|new)(?![a-z])/;
const NOTHING: Verdict = [];

/** Who owns the result of a call. */
export function resultOf(project: Project, call: Call): Verdict {
  const verdict = decide(project, call);
  if (verdict.length === 0 || project.ignored.size === 0) return verdict;
  const isIgnored = isIgnoredCall(project, call) || isIgnoredType(project, project.checker.getTypeAtLocation(call));
  return isIgnored ? "borrowed" : verdict;
}

function decide(project: Project, call: Call): Verdict {
  const { checker } = project;
  const signatures = signaturesOf(checker, call);
  for (const { declaration } of signatures) {
    const tagged = declaration && ts.isFunctionLike(declaration) ? taggedOwnership(declaration) : undefined;
    if (tagged === "borrowed") return "borrowed";
    const kind = tagged && declaredKind(project, checker.getTypeAtLocation(call));
    if (kind) return [{ kind, path: [], evidence: "declared" }];
  }
  const entry = listedEntry(project, call);
  if (entry) return entry.givenToCallback ? NOTHING : [{ kind: entry, path: entry.path ?? [], evidence: "declared" }];

  const verdicts = signatures.map((signature) => fromSignature(project, call, signature));
  if (verdicts.length < 2 || !verdicts.some(isOwned)) return verdicts[0] ?? NOTHING;
  const chosen = checker.getResolvedSignature(call)?.declaration;
  return verdicts[signatures.findIndex(({ declaration }) => declaration === chosen)] ?? NOTHING;
}

export function isOwned(verdict: Verdict): verdict is readonly Owned[] {
  return verdict !== "borrowed" && verdict.length > 0;
}

/** How to close a value that a tag says is owned. The tag is evidence enough for any method that sounds like it. */
export function declaredKind(project: Project, type: TS.Type): ResourceKind | undefined {
  const known = closableOf(project, type)?.kind;
  if (known) return known;
  const [value] = valueTypes(project.checker, type);
  const closers = ["close", "dispose", "release", "destroy", "end"].flatMap((name) => value?.getProperty(name) ?? []);
  if (closers[0]) return { methods: closers.map(({ name }) => name), closesAsync: isAsyncMethod(project, closers[0]) };
  return value && value.getCallSignatures().length > 0 ? { callable: true, usableWhenClosed: true } : undefined;
}

function fromSignature(project: Project, call: Call, signature: TS.Signature): Verdict {
  const { declaration } = signature;
  if (ts.isNewExpression(call)) {
    const closable =
      declaration && isCatalogued(libraryOf(declaration)) && isLibraryClass(signature)
        ? undefined
        : closableOf(project, signature.getReturnType());
    return closable ? [{ kind: closable.kind, path: [], evidence: "type" }] : NOTHING;
  }
  if (!declaration || !ts.isFunctionLike(declaration)) return NOTHING;
  const name = calleeName(call) ?? "";
  if (isCatalogued(libraryOf(declaration))) return /^(get|at|find|pop|shift|deref)/.test(name) ? "borrowed" : NOTHING;
  const body = implementationOf(declaration);
  const returned = body && returnedBy(project, body);
  if (returned && returned !== "opaque")
    return name === "move" && returned === "borrowed" ? fromType(project, signature.getReturnType(), name) : returned;
  // The declared type, not this call's: a result typed `T` or `this` is one that the caller gave.
  const declared = project.checker.getSignatureFromDeclaration(declaration)?.getReturnType();
  return declared ? fromType(project, declared, name) : NOTHING;
}

function isLibraryClass(constructor: TS.Signature): boolean {
  const declaration = constructor.getReturnType().getSymbol()?.declarations?.[0];
  return declaration !== undefined && isCatalogued(libraryOf(declaration));
}

function fromType(project: Project, type: TS.Type, name: string): Verdict {
  const closable = closableOf(project, type);
  if (!closable) {
    const isGiven = valueTypes(project.checker, type).some(({ flags }) => flags & ts.TypeFlags.TypeVariable);
    return isGiven ? "borrowed" : NOTHING;
  }
  if (GETTER_LIKE.test(name)) return "borrowed";
  const evidence = closable.demandsIt ? "type" : CREATING.test(name) ? "name" : "none";
  return [{ kind: closable.kind, path: [], evidence }];
}
