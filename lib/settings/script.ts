import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import vm from "node:vm";
import type * as TS from "typescript";
import { ts } from "../types/compiler.ts";
import { parseJson } from "./json.ts";

/** Stands in for `import.meta`, which CommonJS lacks. */
const IMPORT_META = "__importMeta";

interface Module {
  exports: unknown;
}

const declaresRequire = (node: TS.Node): boolean =>
  ts.isVariableStatement(node) &&
  node.declarationList.declarations.every(({ name }) => ts.isIdentifier(name) && name.text === "require");

/** Rewrites what the compiler leaves of ESM. The script's own `createRequire` would hide the imports' `require`. */
const withoutEsmIdioms: TS.TransformerFactory<TS.SourceFile> = (context) => {
  const visit: TS.Visitor = (node) => {
    if (declaresRequire(node)) return undefined;
    const isImportMeta = ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword;
    return isImportMeta ? ts.factory.createIdentifier(IMPORT_META) : ts.visitEachChild(node, visit, context);
  };
  return (file) => ts.visitEachChild(file, visit, context);
};

function toCommonJs(file: string, text: string): string {
  const { outputText, diagnostics = [] } = ts.transpileModule(text, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, esModuleInterop: true },
    reportDiagnostics: true,
    transformers: { before: [withoutEsmIdioms] },
  });
  for (const { file: source, start, messageText } of diagnostics) {
    if (!source || start === undefined) continue;
    const place = `Line ${source.getLineAndCharacterOfPosition(start).line + 1} of ${path.basename(file)}`;
    throw new SyntaxError(`${place}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
  }
  return outputText;
}

/** The project's own file that a specifier names. TypeScript files are imported with any extension, or none. */
function localFile(specifier: string, importer: string): string | undefined {
  if (!specifier.startsWith(".")) return undefined;
  const file = path.resolve(path.dirname(importer), specifier);
  const candidates = [file, file.replace(/js$/, "ts"), `${file}.ts`, `${file}.js`, `${file}.json`];
  return candidates.find((each) => fs.statSync(each, { throwIfNoEntry: false })?.isFile());
}

/**
 * What an ESM, CommonJS or TypeScript file exports. It and its relative imports are compiled and run here, because
 * Node never forgets an ES module, and an editor must see the file as it is now.
 */
export function runScript(entry: string, readText: (file: string) => string): unknown {
  const modules = new Map<string, Module>();

  function exportsOf(file: string): unknown {
    if (file.endsWith(".json")) return parseJson(readText(file));
    const started = modules.get(file);
    if (started) return started.exports;
    const module: Module = { exports: {} };
    modules.set(file, module);
    const nodeRequire = createRequire(file);
    const require = (specifier: string): unknown => {
      const local = localFile(specifier, file);
      return local ? exportsOf(local) : nodeRequire(specifier);
    };
    const scope = {
      module,
      exports: module.exports,
      require: Object.assign(require, { resolve: nodeRequire.resolve }),
      __filename: file,
      __dirname: path.dirname(file),
      [IMPORT_META]: { url: pathToFileURL(file).href, filename: file, dirname: path.dirname(file) },
    };
    // In a block, the script may declare a `__dirname` of its own.
    const body = `{${toCommonJs(file, readText(file))}\n}`;
    Reflect.apply(vm.compileFunction(body, Object.keys(scope), { filename: file }), undefined, Object.values(scope));
    return module.exports;
  }

  const exported = exportsOf(entry);
  if (typeof exported !== "object" || exported === null || !("__esModule" in exported)) return exported;
  if ("default" in exported) return exported["default"];
  throw new Error("It has no default export. Write `export default { … }`.");
}
