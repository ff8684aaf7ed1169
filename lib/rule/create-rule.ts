import type { TSESLint } from "@typescript-eslint/utils";
import { RuleCreator } from "@typescript-eslint/utils/eslint-utils";
import { settingsOf } from "../settings/settings.ts";
import { componentIn, withinScripts } from "./components.ts";
import { packageUrl } from "./manifest.ts";
import { survivingOverflow } from "./overflow.ts";
import { warnIfUntyped } from "./untyped-warning.ts";

export interface RuleDocs {
  /** The first preset that holds the rule. `correctness` is for rules that report faults. A rule of `audit` is in no other. */
  preset: "correctness" | "recommended" | "strict" | "audit";
  /** The rule's options in the `recommended` preset, where they differ from its defaults. */
  recommendedOptions?: unknown[];
  /** The rule finds less without type information. It still runs. */
  requiresTypeChecking?: boolean;
}

export type WatertightRule = TSESLint.RuleModule<string, readonly unknown[], RuleDocs>;
export type RuleContext = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

// The manual ships in the package, so the link opens the page of the installed version, offline too.
const docsFolder = new URL("docs/rules/", packageUrl);
const withDocsUrl = RuleCreator<RuleDocs>((name) => new URL(`${name}.md`, docsFolder).href);

export const createRule: typeof withDocsUrl = (rule) =>
  withDocsUrl({
    ...rule,
    create(context, options) {
      // A preset with no `files` also reaches the JSON, CSS and Markdown that ESLint's other languages parse.
      if ((context.sourceCode.ast.type as string) !== "Program") return {};
      // Bad settings stop the run even if no rule that is on would read them.
      settingsOf(context);
      if (rule.meta.docs.requiresTypeChecking) warnIfUntyped(context);
      const component = componentIn(context);
      return survivingOverflow(context, () =>
        component
          ? withinScripts(component, context, (confined) => rule.create(confined, options))
          : rule.create(context, options),
      );
    },
  });
