import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Edit } from "../edits/text.ts";
import type { RuleContext } from "../rule/create-rule.ts";
import { cachedBy } from "../types/cache.ts";
import { ts } from "../types/compiler.ts";
import { semanticsOf } from "../types/semantics.ts";
import type { Element, Host } from "./element.ts";
import { lastNameOf } from "./estree.ts";
import { elementOfCall, elementOfJsx } from "./native.ts";
import { pragmaOf } from "./packages.ts";
import { onSinks } from "./sinks/find.ts";
import { type JsxString, jsxStringOf } from "./strings/jsx-string.ts";

/** Calls `visit` once for each JSX string in the file. Each is parsed once, for all rules. */
export function onJsxStrings(context: RuleContext, visit: (string: JsxString) => void): TSESLint.RuleListener {
  const seen = new Set<JsxString>();
  return onSinks(context, (use) => {
    const string = jsxStringOf(use);
    if (!string || seen.has(string)) return;
    seen.add(string);
    visit(string);
  });
}

type ElementVisitor = (element: Element, host: Host) => void;

function onStringElements(context: RuleContext, visit: ElementVisitor): TSESLint.RuleListener {
  return onJsxStrings(context, ({ elements, host }) => {
    for (const element of elements) visit(element, host);
  });
}

/**
 * Calls `visit` for the elements in JSX strings, for `createElement` calls, and for the native elements that `matters`
 * picks by their syntax.
 */
export function onElements(
  context: RuleContext,
  matters: (node: TSESTree.JSXOpeningElement) => boolean,
  visit: ElementVisitor,
): TSESLint.RuleListener {
  return {
    ...onElementCalls(context, onStringElements(context, visit), visit),
    JSXOpeningElement(node) {
      if (!matters(node)) return;
      const semantics = semanticsOf(context);
      const site = semantics.tsNodeOf(node);
      if (ts.isJsxOpeningLikeElement(site)) visit(elementOfJsx(site), { semantics, site });
    },
  };
}

/** Adds to `listener` a call of `visit` for each `createElement` call. */
export function onElementCalls(
  context: RuleContext,
  listener: TSESLint.RuleListener,
  visit: ElementVisitor,
): TSESLint.RuleListener {
  const pragmas = pragmaNamesIn(context.sourceCode);
  if (pragmas.size === 0) return listener;
  return {
    ...listener,
    CallExpression(node) {
      listener.CallExpression?.(node);
      if (node.arguments.length < 2 || !pragmas.has(lastNameOf(node.callee))) return;
      const semantics = semanticsOf(context);
      const site = semantics.tsNodeOf(node);
      if (!ts.isCallExpression(site)) return;
      const renderer = pragmaOf(semantics.checker, site.expression);
      const element = renderer && elementOfCall(site);
      if (element) visit(element, { semantics, site, renderer });
    },
  };
}

/** The names under which this file may call `createElement`. */
const pragmaNamesIn = cachedBy(({ text }: Readonly<TSESLint.SourceCode>): ReadonlySet<string> => {
  if (!/createElement\b(?<!\bdocument\.createElement)|\bh(?:\(| as )/.test(text)) return new Set();
  const aliases = text.matchAll(
    /\b(?:createElement|h)(?: as |: ?)([\w$]+)|\b([\w$]+) ?= ?(?:\w+\.)?createElement\b(?!\()/g,
  );
  return new Set(["createElement", "h", ...[...aliases].map(([, renamed, assigned]) => renamed ?? assigned ?? "h")]);
});

export function fixOf(edits: readonly Edit[] | undefined): TSESLint.ReportFixFunction {
  return () => edits ?? null;
}
