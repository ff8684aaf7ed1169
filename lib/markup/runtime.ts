import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import * as ASTUtils from "@typescript-eslint/utils/ast-utils";
import path from "node:path";
import type { RuleContext } from "../rule/create-rule.ts";
import { cachedBy } from "../types/cache.ts";
import { ts } from "../types/compiler.ts";
import type { SourceCode } from "./estree.ts";

const EAGER = /^(?:p?react(?:-dom|-native)?|next)(?:\/|$)/;
const LAZY = /^(?:solid-js|vue|@builder\.io\/qwik|@qwik\.dev\/core)(?:\/|$)/;
const OTHER_EAGER = /^(?:preact|hono|inferno|mithril|@stencil\/core)(?:\/|$)/;
const MACRO_MODULE = /macro|lingui|fbt|i18n/;

/** Whether the file's JSX is known to be React's or Preact's, whose braces are plain expressions. */
export function hasEagerJsx({ sourceCode, filename }: RuleContext): boolean {
  const { ast, text, parserServices } = sourceCode;
  const imports = importsOf(sourceCode);
  // styled-jsx scopes its styles to the tree in which they are written.
  if (!/\.[cm]?[jt]sx?$/.test(filename) || imports.some((name) => LAZY.test(name)) || /<style\s+jsx\b/.test(text)) {
    return false;
  }
  const options = parserServices?.program?.getCompilerOptions() ?? {};
  const source = /@jsxImportSource\s+([^\s*]+)/.exec(text)?.[1] ?? options.jsxImportSource;
  const factory = /@jsx\s+([\w$]+)/.exec(text)?.[1] ?? options.jsxFactory?.replace(/\..*/, "");
  if (factory !== undefined) return EAGER.test(moduleOf(sourceCode, ast.body[0] ?? ast, factory) ?? "");
  if (source !== undefined) return EAGER.test(source);
  if (options.jsx !== undefined && options.jsx !== ts.JsxEmit.Preserve) return true;
  if (imports.some((name) => EAGER.test(name))) return true;
  const dependencies = dependenciesNear(filename);
  return dependencies.some((name) => EAGER.test(name)) && !dependencies.some((name) => LAZY.test(name));
}

/** Whether the file's JSX is known to be React's, and not that of another renderer. */
export const hasReactJsx = cachedBy(({ sourceCode, filename }: RuleContext): boolean => {
  const source =
    /@jsxImportSource\s+([^\s*]+)/.exec(sourceCode.text)?.[1] ??
    sourceCode.parserServices?.program?.getCompilerOptions().jsxImportSource;
  if (source !== undefined) return /(?:^|\/)react$/.test(source);
  const verdictOf = (modules: string[]): boolean | undefined =>
    modules.some((name) => LAZY.test(name) || OTHER_EAGER.test(name)) ? false : modules.includes("react") || undefined;
  return verdictOf(importsOf(sourceCode)) ?? verdictOf(dependenciesNear(filename)) ?? false;
});

function importsOf({ ast }: SourceCode): string[] {
  return ast.body.flatMap((node) => (node.type === AST_NODE_TYPES.ImportDeclaration ? node.source.value : []));
}

/** Whether a build step may read the syntax of this element's children: `<Trans>`, `<fbt>`, an undeclared `<If>`. */
export function isMacro(sourceCode: SourceCode, element: TSESTree.JSXElement): boolean {
  const name = sourceCode.getText(element.openingElement.name).replace(/[.:].*/, "");
  if (/^[a-z]/.test(name)) return name === "fbt" || name === "fbs";
  const module = moduleOf(sourceCode, element, name);
  return module === undefined || name === "Trans" || MACRO_MODULE.test(module);
}

/** The module that a name is imported from; "" for a local name, undefined for an undeclared one. */
function moduleOf(sourceCode: SourceCode, node: TSESTree.Node, name: string): string | undefined {
  const definition = ASTUtils.findVariable(sourceCode.getScope(node), name)?.defs[0];
  if (definition?.parent?.type !== AST_NODE_TYPES.ImportDeclaration) return definition && "";
  return definition.parent.source.value;
}

function dependenciesNear(filename: string): string[] {
  const exists = (name: string): boolean => ts.sys.fileExists(name);
  const manifest = ts.findConfigFile(path.dirname(path.resolve(filename)), exists, "package.json");
  if (!manifest) return [];
  const read = ts.readConfigFile(manifest, (name) => ts.sys.readFile(name));
  const fields = (read.config ?? {}) as Record<string, object | null | undefined>;
  return Object.keys({ ...fields.dependencies, ...fields.devDependencies, ...fields.peerDependencies });
}
