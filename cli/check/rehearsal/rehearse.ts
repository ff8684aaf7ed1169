// Most files end with no report, yet ESLint gives each a second tree, tokens, scopes and code paths. So the rules first
// run without those. If one reports, or asks for what is missing, the file goes to ESLint, which alone gives results.
import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import type { RuleContext, WatertightRule } from "../../../lib/rule/create-rule.ts";
import { entriesOf, type Listener } from "../../../lib/rule/listeners.ts";
import { remember } from "../../../lib/types/cache.ts";
import type { ProgramWithFile } from "../../../lib/types/programs/host.ts";
import { type BareTree, bareTreeOf } from "./bare-tree.ts";
import { visitorKeys } from "./estree-package.ts";
import { surveyOf } from "./survey.ts";

/** A rule that is on, with its options as ESLint would pass them. */
export interface ActiveRule {
  readonly id: string;
  readonly rule: Pick<WatertightRule, "create">;
  readonly options: readonly unknown[];
}

export interface RehearsedFile extends ProgramWithFile {
  readonly filename: string;
  readonly text: string;
  readonly settings: RuleContext["settings"];
}

/** Listeners by the type of their node. */
type Listeners = Record<"enter" | "exit", Map<string, Listener[]>>;

/** The selectors that need no matching: `Type` and `Type:exit`. */
const PLAIN_SELECTOR = /^([A-Z]\w+)(:exit)?$/;

class NeedsESLint extends Error {}

function askForESLint(): never {
  throw new NeedsESLint();
}

const NOTHING_ELSE = new Proxy({}, { get: askForESLint });

/** An object with these members, which gives up the rehearsal when it is asked for any other. */
function only(members: object): unknown {
  return Object.setPrototypeOf(members, NOTHING_ELSE);
}

/** Whether ESLint is sure to give no message of ours for the file, not even a suppressed one. Throws what a rule throws. */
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

function rehearse(file: RehearsedFile, rules: readonly ActiveRule[]): void {
  const { filename, text, settings, program, sourceFile } = file;
  let tree: BareTree | undefined;
  const convert = (): BareTree => (tree ??= bareTreeOf(file) ?? askForESLint());
  const survey = surveyOf(sourceFile);
  if (!survey.isSurelyValid) convert();

  const ast = only({ type: AST_NODE_TYPES.Program }) as TSESTree.Program;
  const esTreeNodeToTSNodeMap = {
    has: (node: TSESTree.Node) => node === ast || convert().tsNodes.has(node),
    get: (node: TSESTree.Node) => (node === ast ? sourceFile : convert().tsNodes.get(node)),
  };
  const parserServices = only({ program, esTreeNodeToTSNodeMap });
  const getText = (node?: TSESTree.Node, ...margins: number[]): string =>
    node && margins.length === 0 ? text.slice(...node.range) : askForESLint();
  const sourceCode = only({ text, ast, parserServices, visitorKeys, getText });
  const listeners = listenersOf(rules, { filename, settings, sourceCode, report: askForESLint });

  const types = [...listeners.enter.keys(), ...listeners.exit.keys()];
  const needsNodes = types.some((type) => type !== "Program" && survey.mayHold(type));
  for (const listener of listeners.enter.get("Program") ?? []) listener(ast);
  if (needsNodes) visit(convert().nodes.slice(1), listeners);
  for (const listener of listeners.exit.get("Program") ?? []) listener(ast);
}

function listenersOf(rules: readonly ActiveRule[], sharedContext: object): Listeners {
  const listeners: Listeners = { enter: new Map(), exit: new Map() };
  for (const { id, rule, options } of rules) {
    const context = only({ ...sharedContext, id, options }) as RuleContext;
    for (const [selector, listener] of entriesOf(rule.create(context))) {
      const [, type = askForESLint(), exit] = PLAIN_SELECTOR.exec(selector) ?? [];
      remember(exit ? listeners.exit : listeners.enter, type, () => []).push(listener);
    }
  }
  return listeners;
}

function visit(nodes: readonly TSESTree.Node[], { enter, exit }: Listeners): void {
  const open: TSESTree.Node[] = [];
  function leaveUpTo(parent: TSESTree.Node | undefined): void {
    for (let node = open.at(-1); node && node !== parent; node = open.at(-1)) {
      open.pop();
      for (const listener of exit.get(node.type) ?? []) listener(node);
    }
  }
  for (const node of nodes) {
    leaveUpTo(node.parent);
    open.push(node);
    for (const listener of enter.get(node.type) ?? []) listener(node);
  }
  leaveUpTo(undefined);
}
