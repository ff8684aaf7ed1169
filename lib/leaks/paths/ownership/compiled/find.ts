import type * as TS from "typescript";
import { cachedBy, remember } from "../../../../types/cache.ts";
import { ts } from "../../../../types/compiler.ts";
import { hasBody } from "../../../../types/syntax/calls.ts";
import { ownMember } from "../../../../types/syntax/classes.ts";
import { nameOf, parseErrorsOf } from "../../../../types/syntax/nodes.ts";
import { namesWithin } from "../../../../types/syntax/scopes.ts";

/** In bytes. A larger bundle would take longer to parse than the file takes to lint. */
const LARGEST_FILE = 1_500_000;

/** Where packages that keep their declarations apart put the code. */
const CODE_FOLDERS = ["", "esm", "es", "cjs", "lib", "dist", "dist-es", "src"];

interface Code {
  readonly fileName: string;
  readonly text: string;
  /** What it declares under each name that was asked for. */
  readonly parts: Map<string, string | undefined>;
  readonly declared: Map<string, TS.Node | undefined>;
}

/** The JavaScript that a declaration file describes. */
const codeBehind = cachedBy(({ fileName, isDeclarationFile }: TS.SourceFile): Code | undefined => {
  if (!isDeclarationFile) return undefined;
  const stem = fileName.replace(/\.d\.[cm]?ts$/, "");
  const moved = CODE_FOLDERS.map((folder) =>
    stem.replace(/\/(dist-)?(types?|typings|dts)\/(?!.*node_modules)/, `/${folder}/`),
  );
  const names = [...new Set([stem, ...moved])].flatMap((each) => [`${each}.js`, `${each}.mjs`, `${each}.cjs`]);
  const name = names.find((each) => ts.sys.fileExists(each));
  if (!name || (ts.sys.getFileSize?.(name) ?? 0) > LARGEST_FILE) return undefined;
  return { fileName: name, text: ts.sys.readFile(name) ?? "", parts: new Map(), declared: new Map() };
});

const codeOfTrees = new WeakMap<TS.SourceFile, Code>();

function parse(code: Code, text: string): TS.SourceFile {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const tree = ts.createSourceFile(code.fileName, text, options, true);
  codeOfTrees.set(tree, code);
  return tree;
}

const wholeOf = cachedBy((code: Code) => parse(code, code.text));

/** Bundles are long. Where one is indented, a declaration ends with the next brace that is indented as it is. */
function textOfDeclaration(code: Code, name: string): string | undefined {
  const head = String.raw`(?:export (?:default )?)?(?:async )?(?:(?:class|function\*?) NAME(?![\w$])|(?:var|let|const) NAME = (?=class|function|async|\())`;
  const pattern = String.raw`^([ \t]*)${head.replaceAll("NAME", () => name.replaceAll("$", "\\$"))}[^]*?^\1\}.*`;
  return remember(code.parts, name, () => new RegExp(pattern, "m").exec(code.text)?.[0]);
}

function partOf(code: Code, name: string): TS.SourceFile | undefined {
  const text = textOfDeclaration(code, name);
  const part = text === undefined ? undefined : parse(code, text);
  return part && parseErrorsOf(part).length === 0 ? part : undefined;
}

function declaredInCode(code: Code, name: string): TS.Node | undefined {
  return remember(code.declared, name, () => {
    if (!code.text.includes(name)) return undefined;
    const part = partOf(code, name);
    return (part && declaredInTree(part, name)) ?? declaredInTree(wholeOf(code), name);
  });
}

/** The class or function that the file of some compiled code declares under a name. */
export function declaredBeside(compiled: TS.Node, name: string): TS.Node | undefined {
  const code = codeOfTrees.get(compiled.getSourceFile());
  return code && declaredInCode(code, name);
}

function declaredInTree(file: TS.SourceFile, name: string): TS.Node | undefined {
  for (const { parent } of namesWithin(file, name)) {
    const value = ts.isVariableDeclaration(parent) ? parent.initializer : parent;
    const isIt =
      value &&
      (ts.isClassLike(value) || (hasBody(value) && !ts.isClassElement(value) && !ts.isObjectLiteralElement(value)));
    if (isIt) return value;
  }
  return undefined;
}

/** Where to look for the compiled form of a declaration: the name is its own, or that of its class. */
function placeOf(declaration: TS.Node): { code: Code; name: string } | undefined {
  const named = isMethod(declaration) ? declaration.parent : declaration;
  const isNamed = ts.isClassDeclaration(named) || ts.isInterfaceDeclaration(named) || ts.isFunctionDeclaration(named);
  const name = isNamed ? named.name?.text : undefined;
  const code = name === undefined ? undefined : codeBehind(named.getSourceFile());
  return code && name !== undefined ? { code, name } : undefined;
}

function isMethod(node: TS.Node): node is TS.MethodDeclaration | TS.MethodSignature {
  return ts.isMethodDeclaration(node) || ts.isMethodSignature(node);
}

/** A text that holds the compiled form, if there is one. Nothing is parsed for it. */
export function textAroundCompiledForm(declaration: TS.Node): string | undefined {
  const place = placeOf(declaration);
  return place && (textOfDeclaration(place.code, place.name) ?? place.code.text);
}

/** The compiled class, method or function for a declaration in a declaration file. */
export function compiledFormOf(declaration: TS.Node): TS.Node | undefined {
  const place = placeOf(declaration);
  const found = place && declaredInCode(place.code, place.name);
  if (!isMethod(declaration)) return found;
  return found && ts.isClassLike(found) ? ownMember(found, nameOf(declaration.name) ?? "") : undefined;
}
