import type * as TS from "typescript";
import type { JsxStringSink } from "../../settings/types.ts";
import { definitionOf, definitionsOf } from "../../types/checker/definition.ts";
import { libraryOf } from "../../types/checker/libraries.ts";
import { declarationOf } from "../../types/checker/symbols.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import type { Semantics } from "../../types/semantics.ts";
import { memberOf, nameOf } from "../../types/syntax/nodes.ts";
import { type Dialect, DIALECTS } from "../dialects.ts";
import type { Renderer } from "../element.ts";
import { moduleNamedBy, packageExportOf, pragmaOf } from "../packages.ts";
import { implementationBehind, isInCopyOf } from "./vendored.ts";

/** Something that takes markup. */
export interface Sink {
  readonly dialect: Dialect;
  /** Known only for the libraries that we know. */
  readonly renderer?: Renderer | undefined;
  /** It is a template tag, not a function or a component. */
  readonly isTag: boolean;
}

const SOLID: Sink = { dialect: DIALECTS.solid, renderer: "solid", isTag: true };
const htm = (renderer?: Renderer): Sink => ({ dialect: DIALECTS.htm, renderer, isTag: true });

/** The tags that packages export, by `module name`. */
const TAGS = new Map<string, Sink>([
  ["htm/preact html", htm("preact")],
  ["htm/react html", htm("react")],
  ["solid-js/html ", SOLID],
]);

export const FUNCTION_NAMES: readonly string[] = ["jsx", "hxx"];

const MAX_WRAPPERS = 4;
const JSX_PARSER = { dialect: "react-jsx-parser", package: "react-jsx-parser", component: "", prop: "jsx" } as const;

/** The sink that a callee or a template's tag names. */
export function sinkOf(
  semantics: Pick<Semantics, "checker" | "typed">,
  callee: TS.Node,
  more: readonly JsxStringSink[],
  depth = 0,
): Sink | undefined {
  const { checker } = semantics;
  let isNamedJsx = false;
  for (const node of definitionsOf(checker, callee)) {
    const listed = more.find((entry) => !("component" in entry) && isListed(checker, node, entry));
    if (listed) return { ...sinkFor(listed), isTag: "tag" in listed };
    const tag = tagDefinedBy(checker, node);
    if (tag) return tag;
    const wrapped = depth < MAX_WRAPPERS ? wrappedTagOf(node) : undefined;
    if (wrapped) return sinkOf(semantics, wrapped, more, depth + 1);
    const behind = depth < MAX_WRAPPERS ? implementationBehind(checker, node) : undefined;
    const implemented = behind && sinkOf({ checker: behind.checker, typed: false }, behind.node, more, depth + 1);
    if (implemented) return implemented;
    isNamedJsx ||= FUNCTION_NAMES.includes(ownName(node) ?? "");
  }
  if (isNamedJsx && takesMarkup(checker, callee)) return { dialect: DIALECTS.jsx, isTag: false };
  return semantics.typed && ts.isTaggedTemplateExpression(callee.parent) ? tagTypedAs(checker, callee) : undefined;
}

/** The tag of a dialect, where nothing tells which renderer it is bound to. */
export function tagOfDialect(dialect: "htm" | "solid"): Sink {
  return dialect === "solid" ? SOLID : htm();
}

/** The sink that the prop `prop` of a component is. */
export function propSinkOf(
  { checker }: Semantics,
  component: TS.Expression,
  prop: string,
  more: readonly JsxStringSink[],
): Sink | undefined {
  const entries = [...more, JSX_PARSER].filter((entry) => "prop" in entry && entry.prop === prop);
  for (const node of definitionsOf(checker, component)) {
    const listed = entries.find((entry) => isListed(checker, node, entry));
    if (listed) return sinkFor(listed);
  }
  return undefined;
}

export function listedName(entry: JsxStringSink): string {
  return "function" in entry ? entry.function : "tag" in entry ? entry.tag : entry.component;
}

function sinkFor({ dialect }: JsxStringSink): Sink {
  const renderer = dialect === "solid" ? "solid" : dialect === "react-jsx-parser" ? "react" : undefined;
  return { dialect: DIALECTS[dialect], renderer, isTag: false };
}

function isListed(checker: TS.TypeChecker, node: TS.Node, entry: JsxStringSink): boolean {
  const name = listedName(entry);
  const imported = isReference(node) ? packageExportOf(checker, node) : undefined;
  const isNamed = [ownName(node), imported?.name, isReference(node) && node.getText()].includes(name);
  if (entry.package === undefined) return isNamed;
  const wanted = moduleNamedBy(entry.package);
  return isNamed && (imported?.module === wanted || libraryOf(node) === wanted);
}

function isReference(node: TS.Node): node is TS.Expression {
  return ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
}

function ownName(node: TS.Node): string | undefined {
  if (isReference(node)) return memberOf(node)?.name ?? nameOf(node);
  // A node that declares nothing has no `name`, which `nameOf` allows for.
  return nameOf((node as TS.NamedDeclaration).name);
}

function tagDefinedBy(checker: TS.TypeChecker, node: TS.Node): Sink | undefined {
  if (isReference(node)) {
    const found = packageExportOf(checker, node);
    return found && TAGS.get(`${found.module} ${found.name}`);
  }
  if (!ts.isCallExpression(node)) return undefined;
  const member = memberOf(node.expression);
  if (member?.name !== "bind" || !isHtm(checker, member.object)) return undefined;
  const [pragma] = node.arguments;
  return htm(pragma && rendererOfPragma(checker, pragma));
}

function isHtm(checker: TS.TypeChecker, node: TS.Expression): boolean {
  const imported = packageExportOf(checker, node);
  if (imported) return imported.module === "htm" && imported.name === "";
  const definition = definitionOf(checker, node);
  if (ts.isFunctionLike(definition) && isInCopyOf("htm", definition)) return true;
  // A copy that cannot be read: it is fetched by a build step, or wrapped for several module systems.
  const declaration = declarationOf(checker, node);
  return (
    nameOf(node) === "htm" &&
    (!declaration || ts.isSourceFile(declaration) || declaration.getSourceFile() !== node.getSourceFile())
  );
}

/** The renderer whose `h` an expression names, in its package or in a copy of it. */
export function rendererOfPragma(checker: TS.TypeChecker, pragma: TS.Expression): Renderer | undefined {
  const isCopied = (renderer: "preact" | "react"): boolean => isInCopyOf(renderer, definitionOf(checker, pragma));
  return pragmaOf(checker, pragma) ?? (["preact", "react"] as const).find(isCopied);
}

/** The `tag` of `(strings, ...values) => tag(strings, ...values)`. */
function wrappedTagOf(node: TS.Node): TS.Expression | undefined {
  if (
    !(ts.isArrowFunction(node) || ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node)) ||
    !node.body ||
    !node.parameters.at(-1)?.dotDotDotToken
  )
    return undefined;
  const last = ts.isBlock(node.body) ? node.body.statements.at(-1) : node.body;
  const call = last && ts.isReturnStatement(last) ? last.expression : last;
  if (!call || !ts.isCallExpression(call)) return undefined;
  const own = node.parameters.map(({ name, dotDotDotToken }) => (dotDotDotToken ? "..." : "") + name.getText());
  return call.arguments.map((each) => each.getText()).join() === own.join() ? call.expression : undefined;
}

/** A tag that arrives as a parameter, or from another package, still has the signature that htm declares. */
function tagTypedAs(checker: TS.TypeChecker, tag: TS.Node): Sink | undefined {
  const declaration = checker.getTypeAtLocation(tag).getCallSignatures()[0]?.declaration;
  if (!declaration || libraryOf(declaration) !== "htm") return undefined;
  const folder = /\/htm\/(p?react)\//.exec(declaration.getSourceFile().fileName)?.[1];
  return TAGS.get(`htm/${folder ?? ""} html`) ?? htm();
}

/** Hyperscript factories take more than a string, and text converters return one. */
function takesMarkup(checker: TS.TypeChecker, callee: TS.Node): boolean {
  const isString = (type: TS.Type): boolean => tsutils.isTypeFlagSet(type, ts.TypeFlags.StringLike);
  const signatures = checker.getTypeAtLocation(callee).getNonNullableType().getCallSignatures();
  return (
    signatures.length > 0 &&
    signatures.every((signature) => {
      const [parameter, ...others] = signature.parameters;
      if (!parameter || others.length > 0) return false;
      const type = checker.getTypeOfSymbol(parameter);
      const result = checker.getAwaitedType(signature.getReturnType()) ?? signature.getReturnType();
      return (
        isString(checker.getBaseConstraintOfType(type) ?? type) && !tsutils.unionConstituents(result).some(isString)
      );
    })
  );
}
