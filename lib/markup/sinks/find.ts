import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type * as TS from "typescript";
import type { RuleContext } from "../../rule/create-rule.ts";
import { giveNotice } from "../../rule/notices.ts";
import { settingsOf } from "../../settings/settings.ts";
import type { JsxStringSink } from "../../settings/types.ts";
import { remember } from "../../types/cache.ts";
import { ts } from "../../types/compiler.ts";
import { type Semantics, semanticsOf } from "../../types/semantics.ts";
import { lastNameOf } from "../estree.ts";
import { FUNCTION_NAMES, listedName, propSinkOf, rendererOfPragma, type Sink, sinkOf, tagOfDialect } from "./known.ts";
import { withParserOptions } from "./parser-options.ts";
import { evidenceFor, noticeOfUnclear } from "./unknown-tags.ts";

/** A place where a sink is given markup. */
export interface SinkUse {
  readonly semantics: Semantics;
  readonly sink: Sink;
  readonly site: TS.TaggedTemplateExpression | TS.CallExpression | TS.JsxAttribute;
  readonly markup: TS.Expression;
}

type Site = TSESTree.TaggedTemplateExpression | TSESTree.CallExpression | TSESTree.JSXAttribute;

/** What the text of one file says of the sinks that it may use. */
interface Hints {
  readonly listed: readonly JsxStringSink[];
  readonly names: ReadonlySet<string>;
  readonly props: ReadonlySet<string>;
  /** The file gives a sink another name, so any plain call may be one. */
  readonly hasAliases: boolean;
  readonly hasCalls: boolean;
  readonly uses: Map<Site, SinkUse | undefined>;
}

const hintsByAst = new WeakMap<TSESTree.Program, Hints>();

/** Calls `visit` wherever markup is given to a sink. Names are resolved only where the syntax makes one likely. */
export function onSinks(context: RuleContext, visit: (use: SinkUse) => void): TSESLint.RuleListener {
  const { sourceCode } = context;
  const hints = remember(hintsByAst, sourceCode.ast, () => hintsFor(context));
  const check = (node: Site): void => {
    const use = remember(hints.uses, node, () => useAt(context, node, hints.listed));
    if (use) visit(use);
  };
  const listener: TSESLint.RuleListener = {
    TaggedTemplateExpression(node) {
      if (node.quasi.quasis.some(({ value }) => /<|&#?\w/.test(value.raw)) || hints.names.has(lastNameOf(node.tag))) {
        check(node);
      }
    },
  };
  if (hints.props.size > 0) {
    listener.JSXAttribute = (node) => {
      if (node.name.type === AST_NODE_TYPES.JSXIdentifier && hints.props.has(node.name.name)) check(node);
    };
  }
  if (hints.hasCalls) {
    listener.CallExpression = (node) => {
      const { callee, arguments: given } = node;
      const mayBeAlias = callee.type === AST_NODE_TYPES.Identifier && (hints.hasAliases || startsWithTag(given[0]));
      if (given.length > 0 && (mayBeAlias || hints.names.has(lastNameOf(callee)))) check(node);
    };
  }
  return listener;
}

function hintsFor(context: RuleContext): Hints {
  const { text } = context.sourceCode;
  const listed = settingsOf(context).jsxStrings ?? [];
  const names = [...FUNCTION_NAMES, "html", ...listed.map((entry) => listedName(entry).replace(/^.*\./, ""))];
  const props = ["jsx", ...listed.flatMap((entry) => ("prop" in entry ? entry.prop : []))];
  const mentioned = names.filter((name) => text.includes(name)).map((name) => name.replaceAll(/\W/g, "\\$&"));
  const name = `(?:${mentioned.join("|")})`;
  const alias = String.raw`\b${name} as \w|= ?(?:[\w$]+\.)*${name} *[;\r\n]|[{,] ?${name}: ?[\w$]+[^\n=]*\} ?=`;
  const hasAliases =
    /\bhtm\.bind\(|solid-js\/html/.test(text) || (mentioned.length > 0 && new RegExp(alias).test(text));
  const isCalled = mentioned.length > 0 && new RegExp(String.raw`${name}["'\]!)?.\s]*(\(|<|/\*|as )`).test(text);
  return {
    listed,
    names: new Set(names),
    props: new Set(props.filter((prop) => text.includes(prop))),
    hasAliases,
    hasCalls: hasAliases || isCalled || /\(\s*["'`]\s*</.test(text),
    uses: new Map(),
  };
}

function startsWithTag(argument: TSESTree.Node | undefined): boolean {
  let first = argument;
  while (first?.type === AST_NODE_TYPES.BinaryExpression) first = first.left;
  const text =
    first?.type === AST_NODE_TYPES.TemplateLiteral
      ? first.quasis[0]?.value.raw
      : first?.type === AST_NODE_TYPES.Literal && first.value;
  return typeof text === "string" && /^\s*</.test(text);
}

function useAt(context: RuleContext, node: Site, listed: readonly JsxStringSink[]): SinkUse | undefined {
  const semantics = semanticsOf(context);
  const site = semantics.tsNodeOf(node);
  if (ts.isTaggedTemplateExpression(site)) {
    const sink = sinkOf(semantics, site.tag, listed) ?? sinkByEvidence(context, site.tag);
    return sink?.isTag ? { semantics, sink, site, markup: site.template } : undefined;
  }
  if (ts.isCallExpression(site)) {
    const [markup] = site.arguments;
    const sink = sinkOf(semantics, site.expression, listed);
    return sink && markup && { semantics, sink, site, markup };
  }
  if (!ts.isJsxAttribute(site) || !site.initializer) return undefined;
  const { tagName } = site.parent.parent;
  const markup = ts.isJsxExpression(site.initializer) ? site.initializer.expression : site.initializer;
  const sink = ts.isJsxNamespacedName(tagName)
    ? undefined
    : propSinkOf(semantics, tagName, site.name.getText(), listed);
  if (!sink || !markup) return undefined;
  const dialect = withParserOptions(semantics.checker, sink.dialect, site.parent);
  return { semantics, sink: { ...sink, dialect }, site, markup };
}

function sinkByEvidence(context: RuleContext, tag: TS.Expression): Sink | undefined {
  const evidence = evidenceFor(semanticsOf(context), tag);
  if (evidence === "unclear") giveNotice(context, noticeOfUnclear(tag));
  return evidence === undefined || evidence === "unclear" ? undefined : tagOfDialect(evidence);
}

/** Whether a template's tag is the renderer's `h` or `createElement`, written where `html` was meant. */
export function isPragmaTag(context: RuleContext, node: TSESTree.TaggedTemplateExpression): boolean {
  if (!/^(?:h|createElement)$/.test(lastNameOf(node.tag))) return false;
  const semantics = semanticsOf(context);
  const site = semantics.tsNodeOf(node);
  if (!ts.isTaggedTemplateExpression(site) || sinkOf(semantics, site.tag, [])) return false;
  return rendererOfPragma(semantics.checker, site.tag) !== undefined;
}
