// Most files end with no report, yet ESLint gives each its tokens, scopes and code paths. So the rules first run
// without those. If one reports, or asks for anything that is missing, the file goes to ESLint, which alone gives results.
import type { TSESTree } from "@typescript-eslint/utils";
import type { RuleContext, WatertightRule } from "../lib/rule/create-rule.ts";
import { entriesOf, type Listener } from "../lib/rule/listeners.ts";
import { remember } from "../lib/types/cache.ts";
import { type BareTree, visitorKeys } from "./parser.ts";

/** A rule that is on, with its options as ESLint would pass them. */
export interface ActiveRule {
  readonly id: string;
  readonly rule: Pick<WatertightRule, "create">;
  readonly options: readonly unknown[];
}

export interface RehearsedFile extends BareTree {
  readonly filename: string;
  readonly text: string;
  readonly settings: RuleContext["settings"];
}

/** The selectors that need no matching: `Type` and `Type:exit`. */
const PLAIN_SELECTOR = /^([A-Z]\w+)(:exit)?$/;

class NeedsESLint extends Error {}

function askForESLint(): never {
  throw new NeedsESLint();
}

/** An object with these members, which gives up the rehearsal when it is asked for any other. */
function only(members: object): unknown {
  return Object.setPrototypeOf(members, new Proxy({}, { get: askForESLint }));
}

/** Whether ESLint is sure to give no message of ours for the file, suppressed ones included. Throws what a rule throws. */
export function isSurelyClean(file: RehearsedFile, rules: readonly ActiveRule[]): boolean {
  // A comment may turn a rule on, set its options, or name one that does not exist.
  if (file.text.includes("eslint") && file.text.includes("watertight")) return false;
  try {
    rehearse(file, rules);
    return true;
  } catch (error) {
    if (error instanceof NeedsESLint) return false;
    throw error;
  }
}

function rehearse(
  { filename, text, settings, ast, parserServices }: RehearsedFile,
  rules: readonly ActiveRule[],
): void {
  const nodes = nodesOf(ast);
  Object.defineProperties(ast, { tokens: { get: askForESLint }, comments: { get: askForESLint } });
  const getText = (node?: TSESTree.Node, ...margins: number[]): string =>
    node && margins.length === 0 ? text.slice(...node.range) : askForESLint();
  const sourceCode = only({ text, ast, parserServices, visitorKeys: visitorKeys(), getText });

  const onEnter = new Map<string, Listener[]>();
  const onExit = new Map<string, Listener[]>();
  for (const { id, rule, options } of rules) {
    const context = only({ id, options, filename, settings, sourceCode, report: askForESLint }) as RuleContext;
    for (const [selectors, listener] of entriesOf(rule.create(context))) {
      for (const selector of selectors.split(/\s*,\s*/)) {
        const [, type = askForESLint(), exit] = PLAIN_SELECTOR.exec(selector) ?? [];
        remember(exit ? onExit : onEnter, type, () => []).push(listener);
      }
    }
  }

  const open: TSESTree.Node[] = [];
  function leaveUpTo(parent: TSESTree.Node | undefined): void {
    for (let node = open.at(-1); node && node !== parent; node = open.at(-1)) {
      open.pop();
      for (const listener of onExit.get(node.type) ?? []) listener(node);
    }
  }
  for (const node of nodes) {
    leaveUpTo(node.parent);
    open.push(node);
    for (const listener of onEnter.get(node.type) ?? []) listener(node);
  }
  leaveUpTo(undefined);
}

/** Every node in the order in which ESLint enters them, each linked to its parent. */
function nodesOf(ast: TSESTree.Program): TSESTree.Node[] {
  const keys = visitorKeys();
  const nodes: TSESTree.Node[] = [];
  function add(node: TSESTree.Node | null | undefined, parent: TSESTree.Node | null): void {
    if (!node) return;
    nodes.push(Object.assign(node, { parent }));
    // The visitor keys name the fields that hold nodes.
    const fields = node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[] | null | undefined>;
    for (const key of keys[node.type] ?? []) {
      const field = fields[key];
      if (Array.isArray(field)) for (const child of field) add(child, node);
      else add(field, node);
    }
  }
  add(ast, null);
  return nodes;
}
