import type * as TS from "typescript";
import { isPromiseType, signaturesOf } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import {
  awaitOf,
  type Call,
  calleeName,
  endOfChain,
  hasBody,
  implementationOf,
  receiverOf,
} from "../../../types/syntax/calls.ts";
import { nameOf } from "../../../types/syntax/nodes.ts";
import { homeOf, isCatalogued } from "../../catalog/catalog.ts";
import { closableOf, isIgnoredType, needsTellingName, RELEASER_KIND, releaserOf } from "../../kinds/closable.ts";
import { endsWithCallback, isIgnoredCall, listedEntry } from "../../kinds/listed.ts";
import { taggedOwnership } from "../../kinds/tags.ts";
import { isAsyncMethod, valueTypes } from "../../kinds/type-shape.ts";
import { EVIDENCE, HABITUAL, isOwned, type Owned, type Verdict } from "../../model/evidence.ts";
import type { ResourceKind } from "../../model/kind.ts";
import type { Project } from "../../model/project.ts";
import { CREATING, GETTER_LIKE, HOOK, LOOKING_UP, SHARING, TAKING } from "../../model/vocabulary.ts";
import { callsNamed } from "../events/pairs.ts";
import { freesNothing, readResultOf } from "./compiled/read.ts";
import { constructed } from "./construction.ts";
import { membersNamed } from "./members.ts";
import { returnedBy } from "./returned.ts";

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
  if (entry) {
    const { arrives = { at: [] } } = entry;
    return "at" in arrives ? [{ kind: entry, path: arrives.at, evidence: "declared" }] : NOTHING;
  }

  if (SHARING.test(calleeName(call) ?? "")) return "borrowed";
  const verdicts = signatures.map((signature) => fromSignature(project, call, signature));
  if (verdicts.length < 2 || !verdicts.some(isOwned)) return verdicts[0] ?? NOTHING;
  const chosen = checker.getResolvedSignature(call)?.declaration;
  return verdicts[signatures.findIndex(({ declaration }) => declaration === chosen)] ?? NOTHING;
}

/** How to close a value that a tag says is owned. The tag is evidence enough for any method that sounds like it. */
export function declaredKind(project: Project, type: TS.Type): ResourceKind | undefined {
  const known = closableOf(project, type)?.kind;
  if (known) return known;
  const [value] = valueTypes(project.checker, type);
  const closers = ["close", "dispose", "release", "destroy", "end"].flatMap((name) => value?.getProperty(name) ?? []);
  if (closers[0])
    return {
      endedBy: { methods: closers.map(({ name }) => name) },
      closing: { isAsync: isAsyncMethod(project, closers[0]) },
    };
  return value && value.getCallSignatures().length > 0 ? RELEASER_KIND : undefined;
}

function fromSignature(project: Project, call: Call, signature: TS.Signature): Verdict {
  const { declaration } = signature;
  if (ts.isNewExpression(call)) return constructed(project, call, signature);
  if (!declaration || !ts.isFunctionLike(declaration)) return NOTHING;
  const name = calleeName(call) ?? "";
  if (isCatalogued(homeOf(declaration))) return LOOKING_UP.test(name) ? "borrowed" : NOTHING;
  const releaser = releaserOf(project, name, () => signature.getReturnType());
  if (releaser) return [{ kind: releaser, path: [], evidence: "name" }];
  // As on a DisposableStack, `move` gives the caller what its receiver held.
  if (name === "move" && !call.arguments.length) return fromType(project, signature.getReturnType(), call);
  const body = implementationOf(declaration);
  const returned = body && returnedBy(project, body);
  // The declared type, not this call's: a result typed `T` or `this` is one that the caller gave.
  const declared = (): TS.Type | undefined => project.checker.getSignatureFromDeclaration(declaration)?.getReturnType();
  if (!returned || returned === "opaque") {
    const type = declared();
    const verdict = type ? fromType(project, type, call) : NOTHING;
    return !body && type && isOwned(verdict) && isKeptUnseen(project, call, declaration, type, verdict[0])
      ? "borrowed"
      : verdict;
  }
  // A hook ends what it starts. The `stop` that it gives is for stopping early.
  if (HOOK.test(name) && isOwned(returned) && returned[0].kind.inferred) return "borrowed";
  // An annotation or an overload may hide the closer, and then the caller is not the one to call it.
  const type =
    isOwned(returned) && returned[0].path.length === 0 && returned[0].kind.inferred && declaration.type
      ? declared()
      : undefined;
  return type && !closableOf(project, type) ? NOTHING : returned;
}

/** Where only a type or a name says that a result is the caller's, looks for evidence that it is not. */
function isKeptUnseen(
  project: Project,
  call: Call,
  declaration: TS.SignatureDeclaration,
  type: TS.Type,
  { kind, evidence }: Owned,
): boolean {
  if (!EVIDENCE[evidence].isOwnedUnclosed) return false;
  const name = calleeName(call) ?? "";
  const declarations = valueTypes(project.checker, type)[0]?.getSymbol()?.declarations ?? [];
  if (declarations.some((each) => freesNothing(each, kind))) return true;
  const read = readResultOf(declaration);
  if (read) return read === "kept";
  if (isAlwaysDropped(call, name)) return true;
  if (CREATING.test(name)) return evidence === "name" && isKeptByAnImplementation(project, declaration);
  // A chainable method may name its own interface in place of `this`.
  const isChainable = declarations.some((each) => each === declaration.parent) && !isPromiseType(type);
  return !TAKING.test(name) && isChainable && ts.isExpressionStatement(endOfChain(call).parent);
}

/** A file that calls something again and again, and never keeps the result, shows that the result need not be kept. */
function isAlwaysDropped(call: Call, name: string): boolean {
  const calls = callsNamed(call.getSourceFile(), name);
  return calls.length >= HABITUAL && calls.every((each) => ts.isExpressionStatement((awaitOf(each) ?? each).parent));
}

/** A class that implements an abstract or interface method knows better than its name whether the result is kept. */
function isKeptByAnImplementation(project: Project, { name, parent: owner }: TS.SignatureDeclaration): boolean {
  const { checker } = project;
  if (!ts.isInterfaceDeclaration(owner) && !ts.isClassDeclaration(owner)) return false;
  return membersNamed(project, nameOf(name) ?? "").some(
    (member) =>
      hasBody(member) &&
      ts.isClassDeclaration(member.parent) &&
      checker.isTypeAssignableTo(checker.getTypeAtLocation(member.parent), checker.getTypeAtLocation(owner)) &&
      returnedBy(project, member) === "borrowed",
  );
}

function fromType(project: Project, type: TS.Type, call: Call): Verdict {
  const name = calleeName(call) ?? "";
  const closable = closableOf(project, type);
  const variable = valueTypes(project.checker, type).find(({ flags }) => flags & ts.TypeFlags.TypeVariable);
  // A result typed `T` is one that the caller gave, unless `T` is the caller's own and a factory makes it.
  const scope = variable?.getSymbol()?.declarations?.[0]?.parent;
  const isMade = scope !== undefined && ts.findAncestor(call, (node) => node === scope) && CREATING.test(name);
  if (variable && !(closable && isMade)) return "borrowed";
  if (!closable) return NOTHING;
  if (GETTER_LIKE.test(name) || givesItsServer(project, call, type)) return "borrowed";
  const { lifetime, closing } = closable.kind;
  const isTransaction = closing?.onFailure !== undefined;
  if (isTransaction && endsWithCallback(project, call)) return NOTHING;
  const isCreated = (CREATING.test(name) || (isTransaction && TAKING.test(name))) && !closable.isDoubtful;
  // `container.createView();` leaves the view to its container.
  const isLeftToItsMaker = receiverOf(call) !== undefined && ts.isExpressionStatement(call.parent);
  if (needsTellingName(closable.kind) && (!isCreated || (lifetime && isLeftToItsMaker))) return NOTHING;
  const evidence = closable.demandsIt && !isAccessor(project, call, type) ? "disposer" : isCreated ? "name" : "shape";
  return [{ kind: closable.kind, path: [], evidence }];
}

/** `frame.page()` and `frame.parentFrame()` are named after what they give, not after something that they do. */
function isAccessor({ checker }: Project, call: Call, result: TS.Type): boolean {
  const name = calleeName(call) ?? "";
  if (call.arguments?.length || !receiverOf(call) || CREATING.test(name) || TAKING.test(name)) return false;
  const lastWord = (text: string): string | undefined => /[A-Z]?[a-z]+$/.exec(text)?.[0].toLowerCase();
  return valueTypes(checker, result).some((type) => lastWord(type.getSymbol()?.name ?? "") === lastWord(name));
}

/** The methods of a server that give a server, such as those that add a route, give the same one. */
function givesItsServer({ checker }: Project, call: Call, result: TS.Type): boolean {
  const isServer = (type: TS.Type): boolean => type.getProperty("listen") !== undefined;
  const receiver = receiverOf(call);
  if (!receiver || CREATING.test(calleeName(call) ?? "")) return false;
  return [result, ...valueTypes(checker, result)].some(isServer) && isServer(checker.getTypeAtLocation(receiver));
}
