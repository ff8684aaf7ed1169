import type * as TS from "typescript";
import { cachedBy } from "../../../types/cache.ts";
import { ts } from "../../../types/compiler.ts";
import { belongsToInstance, isComponentScript } from "../../../types/components/markup.ts";
import {
  type Call,
  calleeName,
  hasBody,
  isCall,
  isPromiseLink,
  nameOfHolder,
  receiverOf,
  wrapped,
} from "../../../types/syntax/calls.ts";
import { isStatic } from "../../../types/syntax/classes.ts";
import { memberOf, nameOf, walk } from "../../../types/syntax/nodes.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import { MOUNTS_A_ROOT, POSSIBLE_TEARDOWN, RUNS_AT_MOUNT } from "../../model/vocabulary.ts";
import { callsNamed } from "../../paths/events/pairs.ts";
import { loopAround } from "../../paths/judge/process.ts";
import {
  isEntryPoint,
  isExported,
  isKeptAsTheOnlyOne,
  isPartOfAnEnd,
  isProvidedForTheApp,
  isRootByConvention,
  MOUNT_METHODS,
} from "./conventions.ts";
import { componentWithTemplate, holderOfWrapped, identityOf, isPublished, tagsOf } from "./identities.ts";
import { mentionsAmong } from "./mentions.ts";
import { holdsForGood, isAlwaysRendered, isOnlySwitchedOn } from "./rendering.ts";
import type { Source } from "./shelf.ts";
import { type Sources, sourcesAround } from "./sources.ts";
import { placementsIn } from "./templates.ts";

/**
 * Whether the project shows that a class, function or component file has instances only for as long as the page or the
 * process. With no user in sight, it comes and goes.
 */
export function lastsForGood(program: TS.Program, unit: TS.Node): boolean {
  return searchFrom(program)(unit.getSourceFile()).lasts(unit);
}

/** Whether the project shows that the function around `node` is called only once. */
export function isCalledOnce(program: TS.Program, node: TS.Node): boolean {
  return searchFrom(program)(node.getSourceFile()).runsOnce(node);
}

/** Whether the project ends an instance of a class, by calling `teardown` on it, while the process goes on. */
export function isTornDownEarly(program: TS.Program, unit: TS.Node, teardown: string): boolean {
  return searchFrom(program)(unit.getSourceFile()).isTornDownEarly(unit, teardown);
}

/** The places where the project constructs a class. None if others can, too. */
export function creationsOf(program: TS.Program, unit: TS.Node): TS.NewExpression[] {
  const identity = identityOf(unit);
  const mentions = identity && mentionsAmong(sourcesAround(program, identity.file), identity);
  if (!mentions || (mentions.isPassedOn && isPublished(identity.file))) return [];
  return mentions.uses.map(({ parent }) => parent).filter(ts.isNewExpression);
}

const searchFrom = cachedBy((program: TS.Program) =>
  cachedBy((file: TS.SourceFile) => new Search(sourcesAround(program, file))),
);

/** How many users deep the way to a root is followed. */
const MAX_DEPTH = 24;

class Search {
  readonly #sources: Sources;
  readonly #answers = new Map<TS.Node, boolean>();
  #depth = 0;

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  lasts(unit: TS.Node): boolean {
    const known = this.#answers.get(unit);
    if (known !== undefined || this.#depth >= MAX_DEPTH) return known === true;
    // What uses itself, as a tree does, comes and goes.
    this.#answers.set(unit, false);
    this.#depth++;
    const answer = isRootByConvention(unit) || this.#hasOnlyLastingUsers(unit);
    this.#depth--;
    this.#answers.set(unit, answer);
    return answer;
  }

  isTornDownEarly(unit: TS.Node, teardown: string, depth = 0): boolean {
    const isOfLastingTeardown = (call: TS.Node): boolean => {
      const method = containerOf(call);
      const name = ts.isMethodDeclaration(method) ? (nameOf(method.name) ?? "") : "";
      const isTeardown =
        POSSIBLE_TEARDOWN.test(name) &&
        depth < MAX_DEPTH &&
        callsNamed(method.parent, name).every((each) => !isThis(receiverOf(each) ?? each));
      return isTeardown && this.lasts(method.parent) && !this.isTornDownEarly(method.parent, name, depth + 8);
    };
    return this.#callsOnInstances(unit, teardown).some((call) => !isPartOfAnEnd(call) && !isOfLastingTeardown(call));
  }

  /** The calls of a method on the variables and fields that are given a new instance of a class. */
  #callsOnInstances(unit: TS.Node, method: string): TS.CallExpression[] {
    const identity = identityOf(unit);
    const holders = (identity ? mentionsAmong(this.#sources, identity).uses : []).flatMap(
      ({ parent }) => nameOfHolder(parent) ?? [],
    );
    return this.#sources
      .holding(...holders)
      .filter(({ text }) => text.includes(`.${method}(`))
      .flatMap((source) => source.tree() ?? [])
      .flatMap((tree) => callsNamed(tree, method))
      .filter((call) => {
        const receiver = receiverOf(call);
        return holders.includes((receiver && (memberOf(receiver)?.name ?? nameOf(receiver))) ?? "");
      });
  }

  #hasOnlyLastingUsers(unit: TS.Node): boolean {
    // An object of options stands for its component's file.
    if (ts.isObjectLiteralExpression(unit))
      return (
        !!isComponentScript(unit.getSourceFile()) &&
        ts.isSourceFile(containerOf(unit)) &&
        this.lasts(unit.getSourceFile())
      );
    if (ts.isClassExpression(unit) && ts.isNewExpression(wrapped(unit).parent)) return this.runsOnce(unit);
    const identity = identityOf(unit);
    if (!identity) return false;
    const { uses, inComponents, isPassedOn } = mentionsAmong(this.#sources, identity);
    if (
      (isPassedOn || (/\/index\.[cm]?[jt]sx?$/.test(identity.file.fileName) && isExported(unit, identity))) &&
      isPublished(identity.file)
    )
      return false;
    // A framework may import a component's file by itself.
    const automatic = ts.isSourceFile(unit) && identity.name !== undefined ? [identity.name] : [];
    const hosts = new Set([...inComponents.keys(), ...automatic.flatMap((name) => this.#sources.placing(name))]);
    const checks = [
      ...uses.map((use) => () => this.#isLastingUse(use)),
      ...[...hosts].flatMap((source) => this.#checksInComponent(source, inComponents.get(source) ?? automatic)),
      ...this.#checksOfTags(tagsOf(this.#sources, unit)),
    ];
    return checks.length > 0 ? checks.every((check) => check()) : isEntryPoint(unit, identity);
  }

  #checksInComponent(source: Source, names: readonly string[]): (() => boolean)[] {
    if (!/\.(vue|svelte)$/.test(source.name)) return [];
    const isThere = (name: string): boolean =>
      new RegExp(`<${name.replaceAll(/\W/g, "\\$&").replaceAll(/\B(?=[A-Z])/g, "-?")}\\b`, "i").test(source.text);
    const tree = names.some(isThere) ? source.tree() : undefined;
    return tree
      ? placementsIn(source.text, names).map(
          ({ conditions }) =>
            () =>
              conditions.every((each) => holdsForGood(each) || isOnlySwitchedOn(each, source.text)) && this.lasts(tree),
        )
      : [];
  }

  #checksOfTags(tags: readonly string[]): (() => boolean)[] {
    return this.#sources.holding(...tags).flatMap((source) => {
      if (!/\.(html|vue|svelte)$/.test(source.name)) return this.#checksInCode(source.tree(), tags);
      const host = source.tree() ?? componentWithTemplate(this.#sources, source);
      const isPage = /<(body|html|!doctype)\b/i.test(source.text);
      return placementsIn(source.text, tags).map(
        ({ conditions }) =>
          () =>
            conditions.every(holdsForGood) && (host ? this.lasts(host) : isPage),
      );
    });
  }

  /** A tag in a template literal, or one that is given to `createElement`. */
  #checksInCode(tree: TS.SourceFile | undefined, tags: readonly string[]): (() => boolean)[] {
    const checks: (() => boolean)[] = [];
    const visit = (node: TS.Node): boolean => {
      if (ts.isJsxOpeningLikeElement(node) && tags.includes(node.tagName.getText()))
        checks.push(() => this.#isRenderedOnce(node.tagName));
      if (!ts.isStringLiteral(node) && !ts.isTemplateLiteralToken(node)) return true;
      const { text, parent } = node as TS.LiteralLikeNode;
      if (tags.includes(text) && isCall(parent) && calleeName(parent) === "createElement")
        checks.push(() => this.runsOnce(parent));
      if (!tags.some((tag) => new RegExp(`<${tag}(?![\\w-])`).test(text))) return true;
      const decorated = ts.findAncestor(node, ts.isDecorator)?.parent;
      checks.push(() =>
        decorated
          ? placementsIn(text, tags).every(({ conditions }) => conditions.every(holdsForGood)) && this.lasts(decorated)
          : this.#isRenderedOnce(node),
      );
      return true;
    };
    if (tree) walk(tree, visit);
    return checks;
  }

  #isLastingUse(use: TS.Node): boolean {
    const node = ts.isPropertyAccessExpression(use.parent) ? use.parent : use;
    const { parent } = wrapped(node);
    if (ts.isJsxOpeningLikeElement(parent)) return this.#isRenderedOnce(node);
    if (ts.isExpressionWithTypeArguments(parent)) return this.lasts(parent.parent.parent);
    if (isCall(parent) && parent.expression === wrapped(node))
      return isKeptAsTheOnlyOne(parent) || this.runsOnce(parent);
    if (isProvidedForTheApp(node)) return true;
    const holder = holderOfWrapped(node);
    if (holder) return this.lasts((ts.isExportAssignment(holder) ? holder.expression : holder.initializer) ?? holder);
    if (isCall(parent))
      return MOUNTS_A_ROOT.test(calleeName(parent) ?? "") ? this.runsOnce(parent) : this.#runsItsCallbackOnce(parent);
    return (
      ts.isArrayLiteralExpression(parent) &&
      ts.isPropertyAssignment(parent.parent) &&
      nameOf(parent.parent.name) === "bootstrap"
    );
  }

  #isRenderedOnce(markup: TS.Node): boolean {
    const container = containerOf(markup);
    const isMounted = (node: TS.Node): boolean | "quit" =>
      node === container ? "quit" : ts.isCallExpression(node) && MOUNTS_A_ROOT.test(calleeName(node) ?? "");
    const mount = ts.findAncestor(markup, isMounted);
    if (mount) return this.runsOnce(mount);
    const owner = ts.isClassElement(container) ? container.parent : container;
    return isAlwaysRendered(markup, this.#isRoot(owner)) && this.runsOnce(markup);
  }

  /** Whether something is put straight into a page. */
  #isRoot(unit: TS.Node): boolean {
    if (isRootByConvention(unit)) return true;
    const identity = identityOf(unit);
    const isMounted = (use: TS.Node): boolean =>
      ts.isSourceFile(containerOf(use)) && ts.isJsxOpeningLikeElement(use.parent);
    const tags = tagsOf(this.#sources, unit);
    return (
      this.#sources.holding(...tags.map((tag) => `<${tag}`)).some(({ name }) => name.endsWith("index.html")) ||
      (!!identity && mentionsAmong(this.#sources, identity).uses.some(isMounted))
    );
  }

  /** Whether `node` runs once in the life of the page or the process. Each render of one component counts as the same run. */
  runsOnce(node: TS.Node): boolean {
    const container = containerOf(node);
    if (loopAround(node)) return false;
    if (ts.isSourceFile(container)) return !belongsToInstance(node) || this.lasts(container);
    const { parent } = wrapped(container);
    if (ts.isClassLike(parent)) return this.#runsOnceAsMember(container, parent);
    if (
      isCall(parent) &&
      (parent.expression === wrapped(container) || (!holderOfWrapped(container) && this.#runsItsCallbackOnce(parent)))
    )
      return this.runsOnce(parent);
    return this.lasts(container);
  }

  #runsItsCallbackOnce(call: Call): boolean {
    const [first, second] = call.arguments ?? [];
    const isAtStartUp =
      first && ts.isStringLiteralLike(first) && /^(DOMContentLoaded|load|ready|deviceready)$/.test(first.text);
    const isOnce =
      isPromiseLink(call) ||
      isAtStartUp ||
      RUNS_AT_MOUNT.test(calleeName(call) ?? "") ||
      (/Effect$/.test(calleeName(call) ?? "") && second?.getText() === "[]");
    return isOnce && this.runsOnce(call);
  }

  #runsOnceAsMember(member: TS.Node, owner: TS.ClassLikeDeclaration): boolean {
    if (!ts.isClassElement(member)) return false;
    const name = nameOf(member.name) ?? "";
    if (isStatic(member) && !hasBody(member)) return true;
    if (isStatic(member)) {
      const call = `${owner.name?.text ?? ""}.${name}`;
      const calls = this.#sources
        .holding(call)
        .flatMap((source) => source.tree() ?? [])
        .flatMap((tree) => callsNamed(tree, name));
      const own = calls.filter((each) => each.expression.getText() === call);
      return (
        own.length > 0 &&
        own.every((each) => !contains(member, each) && (isKeptAsTheOnlyOne(each) || this.runsOnce(each)))
      );
    }
    if (!hasBody(member) || ts.isConstructorDeclaration(member) || name === "render" || MOUNT_METHODS.has(name))
      return this.lasts(owner);
    const inside = callsNamed(owner, name).filter(
      (call) => !contains(member, call) && isThis(receiverOf(call) ?? call),
    );
    if (inside.length === 0 && /^[#_]?(init|set[uU]p|boot|activate)/.test(name)) return this.lasts(owner);
    const calls =
      inside.length === 0 && /^(start|run|main|listen)$/.test(name) ? this.#callsOnInstances(owner, name) : inside;
    if (this.#depth >= MAX_DEPTH) return false;
    this.#depth++;
    const [only, other] = calls;
    const answer = !!only && !other && (/^[#_]?render/.test(name) ? this.#isRenderedOnce(only) : this.runsOnce(only));
    this.#depth--;
    return answer;
  }
}
