import type * as TS from "typescript";
import { cachedBy } from "../types/cache.ts";
import { ts } from "../types/compiler.ts";
import { frameworkOf } from "../types/components/frameworks.ts";
import type { Semantics } from "../types/semantics.ts";

const OTHER_RENDERERS = /^(preact|solid-js|vue|hono\/jsx|inferno|mithril|@stencil\/core|@builder\.io\/qwik)(\/|$)/;

/** Whether the file's JSX is React's. Other renderers may share a project, and have other rules. */
export const rendersWithReact = cachedBy(({ sourceFile, program }: Semantics): boolean => {
  const header = sourceFile.text.slice(0, sourceFile.getStart());
  const pragma = /@jsxImportSource\s+([^\s*]+)/.exec(header)?.[1];
  if (pragma) return isReactRuntime(pragma);
  const imports = sourceFile.statements.flatMap(importedModule);
  if (imports.some((module) => /^react(-dom|-native)?(\/|$)/.test(module))) return true;
  if (imports.some((module) => OTHER_RENDERERS.test(module))) return false;
  const { jsxImportSource = "react", jsxFactory = "React.createElement" } = program.getCompilerOptions();
  return (
    isReactRuntime(jsxImportSource) && (/@jsx\s+([^\s*]+)/.exec(header)?.[1] ?? jsxFactory) === "React.createElement"
  );
});

/** `@emotion/react` and its like hand their elements to React. */
function isReactRuntime(module: string): boolean {
  return /(^|\/)react$/.test(module);
}

function importedModule(statement: TS.Statement): string[] {
  const specifier = ts.isImportDeclaration(statement) ? statement.moduleSpecifier : undefined;
  return specifier && ts.isStringLiteral(specifier) ? [specifier.text] : [];
}

const REACT_SIGNS = /["']react|\bReact(?:DOM)?\.|\buse[A-Z]\w*[(<]|\bextends [\w$.]*Component\b/;

/** A cheap test of a file's text: does it name React, call a hook, extend a component or hold JSX? */
export function mayUseReact(filename: string, text: string): boolean {
  const mayHoldJsx = !/\.[cm]?ts$/.test(filename) && !frameworkOf(filename);
  return REACT_SIGNS.test(text) || (mayHoldJsx && /\/>|<\//.test(text));
}
