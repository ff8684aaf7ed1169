import type * as TS from "typescript";
import { cachedBy, remember } from "../../types/cache.ts";
import { filesOf, packagesOf } from "../../types/checker/libraries.ts";
import { givesPromise } from "../../types/checker/signatures.ts";
import { ts } from "../../types/compiler.ts";
import { calleeName } from "../../types/syntax/calls.ts";
import { entryForType, homeOf, isCatalogued, speaksFor } from "../catalog/catalog.ts";
import { ASYNC_DISPOSE, DISPOSE, type ResourceKind } from "../model/kind.ts";
import { BEGINS, HANGING_UP, LENDING, LOCKING, PLAIN_CLOSERS, STOPPING, VAGUE_CLOSER } from "../model/vocabulary.ts";
import type { Project } from "../model/project.ts";
import { bodyOfCloser, emptiesAnUnusedBag, releasesSomething, someCall } from "./closer-body.ts";
import { hasResourceTags, isTaggedCloser } from "./tags.ts";
import { disposerIn, isAsyncMethod, isEmitterMember, methodsNamed, takesData, valueTypes } from "./type-shape.ts";

/** What a type says about closing its values. */
export interface Closable {
  readonly kind: ResourceKind;
  /** It says that they must be closed, with a disposer or a `@cleanup` method. A mere `close()` does not. */
  readonly demandsIt: boolean;
  /** Its disposer need not be called: it is an emitter's way to forget its listeners, or the garbage collector calls it. */
  readonly isDoubtful?: boolean;
  readonly closer?: TS.Declaration | undefined;
}

export const RELEASER_KIND: ResourceKind = { endedBy: { calling: true }, methods: { workWhenClosed: "all" } };

const closablesOf = cachedBy<Project, Map<TS.Type, Closable | undefined>>(() => new Map());

export function closableOf(project: Project, type: TS.Type): Closable | undefined {
  return remember(closablesOf(project), type, () => {
    let first: Closable | undefined;
    for (const member of valueTypes(project.checker, type)) {
      const bound = member.isTypeParameter() ? project.checker.getBaseConstraintOfType(member) : member;
      const closable = bound && closableOfObject(project, bound);
      if (!closable) return undefined;
      first ??= closable;
    }
    return first;
  });
}

export function isIgnoredType({ checker, ignored }: Project, type: TS.Type): boolean {
  const isIgnored = (symbol: TS.Symbol | undefined): boolean => symbol !== undefined && ignored.has(symbol.name);
  return valueTypes(checker, type).some((member) => isIgnored(member.aliasSymbol) || isIgnored(member.getSymbol()));
}

function closableOfObject(project: Project, type: TS.Type): Closable | undefined {
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return undefined;
  const demandsIt = (): boolean => !!(disposerIn(type, DISPOSE) ?? disposerIn(type, ASYNC_DISPOSE));
  const fromLibrary = (declaration: TS.Node | undefined): Closable | undefined | false => {
    const library = declaration && homeOf(declaration);
    const isNamed = declaration && (ts.isInterfaceDeclaration(declaration) || ts.isClassDeclaration(declaration));
    const name = (isNamed && declaration.name?.text) ?? "";
    if (!library || !isCatalogued(library) || /^(Async)?Disposable$/.test(name || "")) return false;
    const kind = entryForType(library, name || "");
    return kind && { kind, demandsIt: demandsIt() };
  };

  const symbol = type.getSymbol();
  const [home] = symbol ? packagesOf(symbol) : [];
  const own = home !== undefined && !speaksFor(home) ? false : fromLibrary(symbol?.declarations?.[0]);
  if (own !== false) return own;
  const tagged = type
    .getProperties()
    .filter((member) => filesOf(member).some(hasResourceTags) && member.declarations?.some(isTaggedCloser));
  if (tagged[0]) {
    return {
      kind: {
        endedBy: { methods: tagged.map(({ name }) => name) },
        closing: { isAsync: isAsyncMethod(project, tagged[0]) },
      },
      demandsIt: true,
    };
  }

  const named = methodsNamed(project, type, PLAIN_CLOSERS);
  const syncDisposer = disposerIn(type, DISPOSE);
  const disposer = syncDisposer ?? disposerIn(type, ASYNC_DISPOSE);
  const others = methodsNamed(project, type, [...HANGING_UP, ...STOPPING]);
  const transaction = disposer ? undefined : transactionKind(project, type);
  const closer = disposer ?? (transaction && type.getProperty("commit")) ?? named[0] ?? others[0];
  if (!closer || closer.flags & ts.SymbolFlags.Optional) return undefined;
  const inherited = fromLibrary(closer.declarations?.[0]?.parent);
  if (inherited !== false) return inherited;
  if (transaction) return { kind: transaction, demandsIt: false };

  const declaration = closer.valueDeclaration;
  const thenable = type.getProperty("then") !== undefined;
  if (!disposer && (thenable || (declaration && !releasesSomething(project, declaration)))) return undefined;
  if (declaration && emptiesAnUnusedBag(declaration, type.getSymbol()?.valueDeclaration)) return undefined;
  // An emitter's disposer only forgets its listeners, so a closer with a name comes first.
  const isEmitters = !!disposer && !!declaration && isEmitterMember(declaration);
  const first = isEmitters ? (named[0] ?? closer) : closer;
  const methods = [
    ...(first === disposer ? [syncDisposer ? DISPOSE : ASYNC_DISPOSE] : []),
    ...named.map(({ name }) => name),
  ];
  const kind: ResourceKind = {
    endedBy: { methods, awaiting: thenable && !syncDisposer },
    closing: { isAsync: isAsyncMethod(project, first), isDisposer: first === disposer },
    inferred: true,
  };
  if (!disposer && (!named[0] || takesData(project, closer))) {
    const running = runningKind(project, type, closer, {
      ...kind,
      endedBy: { methods: [...named, ...others].map(({ name }) => name) },
    });
    return running && { kind: running, demandsIt: false, closer: declaration };
  }
  // wasm-bindgen gives each class `free()` and a disposer, and has the garbage collector call them.
  // Every stream has one too, though most hold only memory.
  const isDoubtful =
    !!disposer && named.length === 0 && (!!(type.getProperty("free") ?? type.getProperty("pipe")) || isEmitters);
  return { kind, demandsIt: !!disposer && !isDoubtful, isDoubtful, closer: declaration };
}

/** Something that is committed or rolled back, and is not a connection on which one begins. */
function transactionKind(project: Project, type: TS.Type): ResourceKind | undefined {
  const [commit] = methodsNamed(project, type, ["commit"]);
  const [undo] = commit ? methodsNamed(project, type, ["rollback", "abort"]) : [];
  if (
    !commit ||
    !undo ||
    !isAsyncMethod(project, commit) ||
    type.getProperties().some(({ name }) => BEGINS.includes(name))
  )
    return undefined;
  return transactionEndedBy(undo.name);
}

export function transactionEndedBy(undo: string): ResourceKind {
  return {
    endedBy: { methods: ["commit", undo] },
    closing: { isAsync: true, onFailure: `$.${undo}()` },
    methods: { workWhenClosed: "all" },
    inferred: true,
  };
}

/** A closer such as `destroy()`, `quit()` or `close(reason?)` belongs to something that is meant to run for a while. */
function runningKind(project: Project, type: TS.Type, closer: TS.Symbol, kind: ResourceKind): ResourceKind | undefined {
  const body = closer.valueDeclaration && bodyOfCloser(closer.valueDeclaration);
  if (!body && VAGUE_CLOSER.test(closer.name) && !kind.closing?.isAsync) return undefined;
  if (closer.name === "release" && type.getProperties().some(({ name }) => LENDING.test(name))) return undefined;
  const hangsUp = (name = ""): boolean => name === "close" || HANGING_UP.includes(name);
  const servesRequests = body
    ? someCall(project, body, (call, hasOwnBody) => !hasOwnBody && hangsUp(calleeName(call)))
    : hangsUp(closer.name);
  return { ...kind, methods: { workWhenClosed: "all" }, lifetime: "longLived", servesRequests };
}

/** What a function gives whose name says that it takes a lock, if that is a function to call with nothing. */
export function releaserOf(
  { checker }: Project,
  name: string,
  result: () => TS.Type | undefined,
): ResourceKind | undefined {
  const type = LOCKING.test(name) ? result() : undefined;
  const [value, other] = type ? valueTypes(checker, type) : [];
  const [signature] = value && !other && value.getProperties().length === 0 ? value.getCallSignatures() : [];
  if (signature?.parameters.length !== 0) return undefined;
  return { ...RELEASER_KIND, closing: { isAsync: givesPromise(signature) }, inferred: true };
}

/** Closers such as `destroy` and `commit` are common, so a type with one is a resource only if the callee's name agrees. */
export function needsTellingName({ inferred, lifetime, closing }: ResourceKind): boolean {
  return inferred === true && (lifetime ?? closing?.onFailure) !== undefined;
}
