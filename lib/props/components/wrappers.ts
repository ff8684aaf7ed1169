import type * as TS from "typescript";
import { calleeName } from "../../types/calls.ts";
import { ts } from "../../types/compiler.ts";
import { valueDeclarationOf } from "../../types/definition.ts";
import { branchesOf } from "../../types/expressions.ts";
import { memberOf, nameOf, unwrap } from "../../types/syntax.ts";
import type { Body } from "./definition.ts";
import { usageOf } from "./usage.ts";

/** Where props go on to: a component, a function that reads them, or an HTML tag. */
export type Destination = TS.Node | "tag";

/** What `connect(…)(Row)`, `styled(Row)` with its template, or `lazy(() => import("./row"))` gives its props to. */
export function wrappedBy(checker: TS.TypeChecker, wrapper: TS.Node): Destination[] {
  if (ts.isConditionalExpression(wrapper)) return branchesOf(wrapper);
  if (ts.isCallExpression(wrapper) && /^(?:lazy|dynamic|loadable)$/.test(calleeName(wrapper) ?? "")) {
    return loadedBy(checker, wrapper);
  }
  const destinations: Destination[] = [];
  let node = wrapper;
  for (;;) {
    if (ts.isTaggedTemplateExpression(node)) {
      const spans = ts.isTemplateExpression(node.template) ? node.template.templateSpans : [];
      destinations.push(...spans.map(({ expression }) => expression).filter(ts.isFunctionLike));
      node = node.tag;
    } else if (ts.isCallExpression(node)) {
      const isLast = node === wrapper;
      destinations.push(...node.arguments.map(unwrap).filter((each) => mayBeComponent(each, isLast)));
      if (nameOf(node.expression) === "styled" && node.arguments.some(ts.isStringLiteralLike)) destinations.push("tag");
      node = node.expression;
    } else if (ts.isPropertyAccessExpression(node)) {
      if (nameOf(node.expression) === "styled") destinations.push("tag");
      node = node.expression;
    } else return destinations;
  }
}

/** The functions of an earlier call, as in `connect((state) => …)(Row)`, are given something else than props. */
function mayBeComponent(argument: TS.Expression, inLastCall: boolean): boolean {
  if (ts.isFunctionLike(argument) || ts.isClassLike(argument) || ts.isCallExpression(argument)) return inLastCall;
  const name = ts.isIdentifier(argument) ? argument.text : memberOf(argument)?.name;
  return /^[A-Z]/.test(name ?? "");
}

function loadedBy(checker: TS.TypeChecker, { arguments: [loader] }: TS.CallExpression): TS.Node[] {
  const call = loader && ts.isArrowFunction(loader) ? loader.body : undefined;
  const isImport = call && ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.ImportKeyword;
  const module = isImport && call.arguments[0] && checker.getSymbolAtLocation(call.arguments[0]);
  const component = module && valueDeclarationOf(checker, checker.tryGetMemberInModuleExports("default", module));
  return component ? [component] : [];
}

/** What a body spreads its props into, or calls with them. */
export function forwardedBy(body: Body): Destination[] {
  return usageOf(body).forwarded.flatMap(({ parent }): Destination[] => {
    const receiver = ts.isJsxSpreadAttribute(parent)
      ? parent.parent.parent.tagName
      : ts.isTemplateSpan(parent)
        ? tagBefore(parent)
        : calledWith(parent);
    if (typeof receiver !== "object") return receiver ? [receiver] : [];
    const isTag =
      ts.isStringLiteralLike(receiver) || (ts.isJsxSpreadAttribute(parent) && /^[a-z][^.]*$/.test(receiver.getText()));
    return [isTag ? "tag" : receiver];
  });
}

/** The `Row` of `createElement(Row, props)` or `h(Row, { ...props })`, or the function of `useRow(props)`. */
function calledWith(holder: TS.Node): TS.Node | undefined {
  const call = ts.isSpreadAssignment(holder) ? holder.parent.parent : holder;
  if (!ts.isCallExpression(call)) return undefined;
  return /^(?:h|createElement)$/.test(calleeName(call) ?? "") ? call.arguments[0] : call.expression;
}

/** The tag that is open at a hole of a template. */
function tagBefore(hole: TS.TemplateSpan): Destination | undefined {
  const { head, templateSpans: spans } = hole.parent;
  for (let index = spans.indexOf(hole); index >= 0; index--) {
    const { text } = spans[index - 1]?.literal ?? head;
    if (text.endsWith("<")) return spans[index]?.expression;
    if (text.includes("<")) return "tag";
  }
  return undefined;
}

/** Whether a component is made by the `styled` of styled-components, Emotion, MUI or their like. */
export function isStyled(wrapper: TS.Node): boolean {
  return (
    (ts.isCallExpression(wrapper) || ts.isTaggedTemplateExpression(wrapper)) && /^styled\b/.test(wrapper.getText())
  );
}
