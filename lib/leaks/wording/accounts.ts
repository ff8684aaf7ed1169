import type * as TS from "typescript";
import { ts } from "../../types/compiler.ts";
import { callOf } from "../../types/syntax/calls.ts";
import { containerOf } from "../../types/syntax/scopes.ts";
import type { Sign } from "../grading/grade.ts";
import type { LifetimeFindings } from "../lifetimes/analyse.ts";
import type { Duty } from "../lifetimes/duties/duty.ts";
import { coverageOf, type Timing } from "../lifetimes/judge/coverage.ts";
import { ownerOf } from "../lifetimes/judge/outlived.ts";
import type { Owner } from "../lifetimes/owners/owner.ts";
import type { Account } from "../model/account.ts";
import type { Context } from "../model/context.ts";
import type { PathFindings } from "../paths/analyse.ts";
import { eventsOf } from "../paths/events/collect.ts";
import type { Acquisition } from "../paths/sites/sites.ts";
import { CLEANUP_RULE, type Found, siteOf } from "../share.ts";
import { linkOf, subjectOf } from "./lifetimes.ts";
import { lineOf, nameAround, quote } from "./quote.ts";

const TIMINGS: Record<Timing, string> = {
  atEnd: "at the owner's end",
  afterwards: "after the start",
  unseen: "when code that we cannot see says so",
  itself: "in its own callback",
  onEvent: "on an event that need not come",
  onRestart: "before the next start",
};

/** An account of each leak that has a rule. Where everything is wanted, of each duty. */
export function accountsOf(
  onPaths: PathFindings,
  { context, duties, leaks, faults }: LifetimeFindings,
  rules: ReadonlyMap<Found, string>,
): Account[] {
  const wantsAll = context.least === "sound";
  const accounts = new Map<TS.Node, Account>();
  const byStart = new Map<TS.Node, Duty>(duties.map((duty) => [duty.start, duty]));
  const add = (site: TS.Node, signs: readonly Sign[], rule?: string, resource?: Acquisition): void => {
    if (accounts.has(site)) return;
    const duty = byStart.get(site);
    const owner = resource ? undefined : duty && ownerOf(context, duty);
    accounts.set(site, {
      ...placeIn((duty && linkOf(duty)) ?? site),
      endLine: placeIn(site).endLine,
      subject: duty ? subjectOf(context, duty) : `\`${quote(site)}\``,
      owner: owner ? { name: nameOfOwner(owner), line: placeIn(owner.node).line } : callAround(site),
      endings: !wantsAll ? [] : resource ? closesOf(context, resource) : duty ? endingsOf(context, duty) : [],
      signs: signs.map(({ name, at }) => ({
        name,
        line: at?.getSourceFile() === context.file ? lineOf(at) : undefined,
      })),
      rule,
    });
  };
  const addFound = (found: Found): void =>
    add(siteOf(found), found.signs, rules.get(found), "resource" in found ? found.resource : undefined);

  for (const found of rules.keys()) addFound(found);
  if (!wantsAll) return [...accounts.values()];
  for (const { node, explains = [] } of faults) {
    add(node, [{ name: "cleanupDoesNothing" }], CLEANUP_RULE);
    for (const start of explains) add(start, [{ name: "cleanupDoesNothing", at: node }]);
  }
  for (const found of [...leaks, ...onPaths.leaks]) addFound(found);
  for (const { start } of duties) add(start, []);
  for (const resource of onPaths.acquisitions) add(resource.site, [], undefined, resource);
  return [...accounts.values()];
}

function placeIn(node: TS.Node): Pick<Account, "line" | "column" | "endLine"> {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
  return { line: line + 1, column: character + 1, endLine: file.getLineAndCharacterOfPosition(node.end).line + 1 };
}

function nameOfOwner({ kind, node }: Owner): string {
  const name = nameAround(node);
  const noun = kind === "instance" ? "object" : kind;
  return name === undefined ? `this ${noun}` : `the ${noun} ${kind === "effect" ? "in " : ""}\`${name}\``;
}

function callAround(site: TS.Node): Account["owner"] {
  const container = containerOf(site);
  if (ts.isSourceFile(container)) return undefined;
  const name = nameAround(container);
  return {
    name: name === undefined ? "a call of this function" : `a call of \`${name}\``,
    line: placeIn(container).line,
  };
}

function endingsOf(context: Context, duty: Duty): string[] {
  return [...new Set(duty.fate.endings)].map((ending) => {
    const coverage = coverageOf(context, duty, [ending]);
    const times = Object.entries(TIMINGS).flatMap(([timing, text]) => (timing in coverage ? text : []));
    return `${quoteAt(context, callOf(ending) ?? ending)}, which runs ${times.join(", and ") || "at no time that we can see"}`;
  });
}

function closesOf(context: Context, resource: Acquisition): string[] {
  return eventsOf(context.project, resource).events.flatMap(({ effect, at }) => {
    if (effect.type === "close" || effect.type === "using") return `${quoteAt(context, at)}, which closes it`;
    const handsOn =
      effect.type === "keep" || effect.type === "lend" || (effect.type === "return" && effect.what === "value");
    return handsOn ? `${quoteAt(context, at)}, which may hand it on` : [];
  });
}

function quoteAt({ file }: Context, node: TS.Node): string {
  return `\`${quote(node)}\` ${node.getSourceFile() === file ? `on line ${placeIn(node).line}` : "in a base class"}`;
}
