import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { remember } from "../types/cache.ts";
import { type Component, readComponent } from "../types/components/component.ts";
import { formatOf, frameworkOf } from "../types/components/frameworks.ts";
import { componentOf } from "../types/components/source-file.ts";
import { calledThrough } from "./listeners.ts";

type Context<MessageId extends string, Options extends readonly unknown[]> = Readonly<
  TSESLint.RuleContext<MessageId, Options>
>;
export type LintedFile = Pick<Context<string, []>, "filename" | "sourceCode">;

const componentsByAst = new WeakMap<TSESTree.Program, Component>();

/** The component that is being linted, if it is one. */
export function componentIn({ filename, sourceCode }: LintedFile): Component | undefined {
  const framework = frameworkOf(filename);
  if (framework) return remember(componentsByAst, sourceCode.ast, () => readComponent(framework, sourceCode.text));
  const page = formatOf(filename) && sourceCode.parserServices?.esTreeNodeToTSNodeMap?.get(sourceCode.ast);
  return page && componentOf(page);
}

/** Whether the linted file is TypeScript, or a component with a TypeScript script. */
export function isTypeScript(file: LintedFile): boolean {
  return (
    componentIn(file)?.scripts.some(({ language }) => language.startsWith("ts")) ?? /\.[cm]?tsx?$/.test(file.filename)
  );
}

/** Starts a rule so that it is shown no node of the markup, and none of its fixes reaches the markup. */
export function withinScripts<MessageId extends string, Options extends readonly unknown[]>(
  { scripts }: Component,
  context: Context<MessageId, Options>,
  create: (context: Context<MessageId, Options>) => TSESLint.RuleListener,
): TSESLint.RuleListener {
  if (scripts.length === 0) return {};
  const isInScript = ([from, to]: Readonly<TSESTree.Range>): boolean =>
    scripts.some(({ start, end }) => start <= from && to <= end);

  const confined =
    (fix: TSESLint.ReportFixFunction): TSESLint.ReportFixFunction =>
    (fixer) => {
      const given = fix(fixer) ?? [];
      const edits = "range" in given ? [given] : [...given];
      // Even inside a string, `</script` would end the script.
      const isSafe = edits.every(({ range, text }) => isInScript(range) && !/<\/script/i.test(text));
      return isSafe ? edits : null;
    };

  function report(descriptor: TSESLint.ReportDescriptor<MessageId>): void {
    const suggest = descriptor.suggest?.map((each) => ({ ...each, fix: confined(each.fix) }));
    context.report({ ...descriptor, fix: descriptor.fix && confined(descriptor.fix), suggest });
  }

  // A context is frozen, and inherits most of its members.
  const confinedContext = Object.create(context, { report: { value: report } }) as typeof context;
  return calledThrough(create(confinedContext), (listener, node) => {
    if (node.type === AST_NODE_TYPES.Program || isInScript(node.range)) listener(node);
  });
}
