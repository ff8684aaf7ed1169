// ESLint gives each file a second tree, tokens, scopes and code paths, which few of the rules ever read. So the rules
// first run without those. If one asks for what is missing, or a comment may bear on a report, the file goes to ESLint.
import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Linter } from "eslint";
import type { RuleContext, WatertightRule } from "../../../lib/rule/create-rule.ts";
import { entriesOf, type Listener } from "../../../lib/rule/listeners.ts";
import { remember } from "../../../lib/types/cache.ts";
import type { ProgramWithFile } from "../../../lib/types/programs/host.ts";
import { type BareTree, bareTreeOf } from "./bare-tree.ts";
import { visitorKeys } from "./estree-package.ts";
import { askForESLint, NeedsESLint, only } from "./giving-up.ts";
import { messageFrom } from "./messages.ts";
import { NeedsConversion, sketchOf } from "./sketch.ts";
import { surveyOf } from "./survey.ts";

/** A rule that is on, with its options as ESLint would pass them. */
export interface ActiveRule {
  readonly id: string;
  readonly severity: 1 | 2;
  readonly rule: WatertightRule;
  readonly options: readonly unknown[];
}

export interface RehearsedFile extends ProgramWithFile {
  readonly filename: string;
  readonly text: string;
  readonly settings: RuleContext["settings"];
}

type OnReport = (rule: ActiveRule, report: TSESLint.ReportDescriptor<string>) => void;

/** Listeners by the type of their node. */
type Listeners = Record<"enter" | "exit", Map<string, Listener[]>>;

/** The selectors that need no matching: `Type` and `Type:exit`. */
const PLAIN_SELECTOR = /^([A-Z]\w+)(:exit)?$/;

const DISABLES_ALL = /eslint-disable(-next-line|-line)?(?![\w-]|[ \t]+[@\w])/;

/** The messages that ESLint is sure to give for the file, if it suppresses none. Throws what a rule throws. */
export function rehearsedMessages(file: RehearsedFile, rules: readonly ActiveRule[]): Linter.LintMessage[] | undefined {
  // A comment may turn a rule on, set its options, or name one that does not exist.
  if (file.text.includes("eslint") && file.text.includes("watertight")) return undefined;
  const attempt = (maySketch: boolean): Linter.LintMessage[] | undefined => {
    const messages: Linter.LintMessage[] = [];
    try {
      rehearse(file, rules, maySketch, ({ id, severity, rule }, report) => {
        if (DISABLES_ALL.test(file.text)) askForESLint();
        messages.push(messageFrom(report, { id, severity, templates: rule.meta.messages }, file.text));
      });
      return messages.sort((a, b) => a.line - b.line || a.column - b.column);
    } catch (error) {
      if (error instanceof NeedsConversion) return attempt(false);
      if (error instanceof NeedsESLint) return undefined;
      throw error;
    }
  };
  return attempt(true);
}

function rehearse(file: RehearsedFile, rules: readonly ActiveRule[], maySketch: boolean, onReport: OnReport): void {
  const { filename, text, settings, program, sourceFile } = file;
  let tree: BareTree | undefined;
  const convert = (): BareTree => (tree ??= bareTreeOf(file) ?? askForESLint());
  const survey = surveyOf(sourceFile);
  if (!survey.isSurelyValid) convert();

  const ast = only({ type: AST_NODE_TYPES.Program }) as TSESTree.Program;
  const esTreeNodeToTSNodeMap = {
    has: (node: TSESTree.Node) => node === ast || askForESLint(),
    get: (node: TSESTree.Node) => (node === ast ? sourceFile : convert().tsNodeOf(node)),
  };
  const parserServices = only({ program, esTreeNodeToTSNodeMap });
  const getText = (node?: TSESTree.Node, ...margins: number[]): string =>
    node && margins.length === 0 ? text.slice(...node.range) : askForESLint();
  const getLocFromIndex = (index: number): TSESTree.Position => {
    const { line, character } = sourceFile.getLineAndCharacterOfPosition(index);
    return { line: line + 1, column: character };
  };
  const sourceCode = only({ text, ast, parserServices, visitorKeys, getText, getLocFromIndex });
  const listeners = listenersOf(rules, { filename, settings, sourceCode }, onReport);

  const types = [...listeners.enter.keys(), ...listeners.exit.keys()];
  const heard = types.filter((type) => type !== "Program" && survey.mayHold(type));
  for (const listener of listeners.enter.get("Program") ?? []) listener(ast);
  if (heard.length > 0) {
    if (maySketch) tree ??= sketchOf(sourceFile, heard);
    visit(convert(), listeners);
  }
  for (const listener of listeners.exit.get("Program") ?? []) listener(ast);
}

function listenersOf(rules: readonly ActiveRule[], sharedContext: object, onReport: OnReport): Listeners {
  const listeners: Listeners = { enter: new Map(), exit: new Map() };
  for (const active of rules) {
    const { id, rule, options } = active;
    const report: RuleContext["report"] = (descriptor) => onReport(active, descriptor);
    const context = only({ ...sharedContext, id, options, report }) as RuleContext;
    for (const [selector, listener] of entriesOf(rule.create(context))) {
      const [, type = askForESLint(), exit] = PLAIN_SELECTOR.exec(selector) ?? [];
      remember(exit ? listeners.exit : listeners.enter, type, () => []).push(listener);
    }
  }
  return listeners;
}

function visit(tree: BareTree, { enter, exit }: Listeners): void {
  const open: TSESTree.Node[] = [];
  function leaveFor(next: TSESTree.Node | undefined): void {
    for (let node = open.at(-1); node && !(next && tree.holds(node, next)); node = open.at(-1)) {
      open.pop();
      for (const listener of exit.get(node.type) ?? []) listener(node);
    }
  }
  for (const node of tree.nodes) {
    leaveFor(node);
    open.push(node);
    for (const listener of enter.get(node.type) ?? []) listener(node);
  }
  leaveFor(undefined);
}
