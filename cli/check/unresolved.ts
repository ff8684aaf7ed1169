import { createRequire, isBuiltin } from "node:module";
import type * as TS from "typescript";
import { ts } from "../../lib/types/compiler.ts";

/** Styles, pictures and a bundler's virtual modules hold nothing that a rule would read. */
const NO_CODE =
  /[?!]|^[\w-]+:|\.(css|s[ac]ss|less|styl|json5?|ya?ml|html|mdx?|txt|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|mp[34]|wasm|g(raph)?ql)$/;

/** The modules that `file` takes values or types from, and that are missing. */
export function namesOfMissing(
  specifiers: Iterable<TS.StringLiteralLike>,
  file: string,
  isMissing: (specifier: TS.StringLiteralLike) => boolean,
): string[] {
  const missing = [...specifiers].filter((each) => takesFrom(each) && isMissing(each) && !namesData(each.text, file));
  return [...new Set(missing.map(({ text }) => text))];
}

/** The compiler also imports the JSX runtime, from no place in the text. Node's modules are known by their names. */
function takesFrom({ pos, text, parent }: TS.StringLiteralLike): boolean {
  if (pos < 0 || isBuiltin(text) || NO_CODE.test(text)) return false;
  return ts.isImportDeclaration(parent) ? parent.importClause !== undefined : !ts.isModuleDeclaration(parent);
}

/** `require("../package")` names a JSON file, or a native module, with no extension. */
function namesData(specifier: string, importer: string): boolean {
  try {
    return /\.(json|node)$/.test(createRequire(importer).resolve(specifier));
  } catch {
    return false;
  }
}
