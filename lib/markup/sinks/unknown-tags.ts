import type * as TS from "typescript";
import { cachedBy, remember } from "../../types/cache.ts";
import { definitionsOf } from "../../types/checker/definition.ts";
import { libraryOf } from "../../types/checker/libraries.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import type { Semantics } from "../../types/semantics.ts";
import { calleeName, hasBody } from "../../types/syntax/calls.ts";
import { memberOf, nameOf, walk } from "../../types/syntax/nodes.ts";
import { packageExportOf } from "../packages.ts";
import { isInCopyOf } from "./vendored.ts";

/** What a file shows of a tag whose origin does not tell: its dialect, or only that it takes markup. */
export type Evidence = "htm" | "solid" | "unclear";

/** Their `html` has a syntax of its own. */
const OTHER_LIBRARIES =
  /^(?:lit(?:-html|-element)?|@lit(?:-labs)?|@open-wc|@polymer|@microsoft\/fast-element|@arrow-js|@popeindustries|haunted|hybrids|uhtml|lighterhtml|hyperhtml|nanohtml|choo|hyperx|htl|xhtm|hono|@?hono\w*|common-tags|code-tag|ghtml|html-template-tag|dedent)(?:\/|$)/;
/** `<//>`, `<${Card}` and a spread among attributes. */
const COMPONENT_SYNTAX = /<\/\/>|<\$\{\s*(?:[\w$]+\.)*[A-Z][a-z][\w$]*\s*\}|<[a-z$][^<>]{0,500}\s\.\.\.\$\{/;
const MARKUP = /<[a-zA-Z$]/;

const evidenceIn = cachedBy<Semantics, Map<string, Evidence | undefined>>(() => new Map());

/** All the templates that a tag has in the file speak for each of them. */
export function evidenceFor(semantics: Semantics, tag: TS.Expression): Evidence | undefined {
  const { checker, sourceFile } = semantics;
  const written = tag.getText();
  return remember(evidenceIn(semantics), written, () => {
    const templates = templatesIn(sourceFile).get(written) ?? [];
    const trail = [...definitionsOf(checker, tag)];
    if (!templates.some((text) => MARKUP.test(text)) || !trail.some(isMeantForHtml)) return undefined;
    if (trail.some((node) => isOfOtherLibrary(checker, node)) || givesText(checker, tag) || trail.some(joinsText))
      return undefined;
    // lit's static templates put a tag's name in a hole too.
    if (/\bunsafeStatic\b|\bliteral`/.test(sourceFile.text)) return undefined;
    if (!templates.some((text) => COMPONENT_SYNTAX.test(text))) return "unclear";
    const isSolid =
      /["'/]solid-js\b|\bcreateSignal\b/.test(sourceFile.text) || trail.some((node) => isInCopyOf("solid", node));
    return isSolid ? "solid" : "htm";
  });
}

/** A code generator's templates hold components too, so the tag must be named `html`, or be made as htm's is. */
function isMeantForHtml(node: TS.Node): boolean {
  if (ts.isCallExpression(node)) return calleeName(node) === "bind";
  // A node that declares nothing has no `name`, which `nameOf` allows for.
  const name = memberOf(node)?.name ?? nameOf(node) ?? nameOf((node as TS.NamedDeclaration).name);
  return /^html?$/i.test(name ?? "");
}

function isOfOtherLibrary(checker: TS.TypeChecker, node: TS.Node): boolean {
  const isReference = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  const imported = isReference ? packageExportOf(checker, node) : undefined;
  return OTHER_LIBRARIES.test(imported?.module ?? libraryOf(node) ?? "") || isInCopyOf("lit", node);
}

/** A tag of the project's that builds a string, which the types of JavaScript do not show. */
function joinsText(node: TS.Node): boolean {
  return (
    hasBody(node) && !isInCopyOf("htm", node) && /\.(?:join|reduce)\(|\+=|\bString\.raw\b/.test(node.body.getText())
  );
}

function givesText(checker: TS.TypeChecker, tag: TS.Expression): boolean {
  const result = checker.getTypeAtLocation(tag).getCallSignatures()[0]?.getReturnType();
  if (!result) return false;
  const isTemplate = /TemplateResult$/.test((result.aliasSymbol ?? result.getSymbol())?.name ?? "");
  return isTemplate || tsutils.intersectionConstituents(result).some(({ flags }) => flags & ts.TypeFlags.StringLike);
}

/** The text of each template, by its tag. Of the code in holes, only names are kept. */
const templatesIn = cachedBy((file: TS.SourceFile) => {
  const templates = new Map<string, string[]>();
  walk(file, (node) => {
    if (!ts.isTaggedTemplateExpression(node)) return true;
    remember(templates, node.tag.getText(), () => []).push(outlineOf(node.template));
    return true;
  });
  return templates;
});

function outlineOf(template: TS.TemplateLiteral): string {
  if (!ts.isTemplateExpression(template)) return template.text;
  const spans = template.templateSpans.map(
    ({ expression, literal }) => `\${${memberOf(expression)?.name ?? nameOf(expression) ?? ""}}${literal.text}`,
  );
  return template.head.text + spans.join("");
}

export function noticeOfUnclear(tag: TS.Expression): string {
  const name = memberOf(tag)?.name ?? nameOf(tag) ?? "html";
  const setting = JSON.stringify({ jsxStrings: [{ tag: name, dialect: "htm" }] });
  return (
    `Some templates with the tag \`${name}\` hold markup, but were not checked, as its dialect is unclear. ` +
    `If it is htm, add the setting ${setting}. If it is Solid's, the dialect is "solid".`
  );
}
