import type * as TS from "typescript";
import { tagsAround } from "../../markup/surroundings.ts";
import { valueDeclarationOf } from "../../types/checker/definition.ts";
import { ts } from "../../types/compiler.ts";
import { calleeName } from "../../types/syntax/calls.ts";
import { branchesOf } from "../../types/syntax/expressions.ts";
import { memberOf, unwrap } from "../../types/syntax/nodes.ts";
import type { Body } from "./definition.ts";
import { usageOf } from "./usage.ts";

/** What `connect(…)(Row)`, `styled(Row)` with its template, or `lazy(() => import("./row"))` gives its props to. */
export function wrappedBy(checker: TS.TypeChecker, wrapper: TS.Node): TS.Node[] {
  if (ts.isConditionalExpression(wrapper)) return branchesOf(wrapper);
  if (ts.isCallExpression(wrapper) && /^(?:lazy|dynamic|loadable)$/.test(calleeName(wrapper) ?? "")) {
    return loadedBy(checker, wrapper);
  }
  const destinations: TS.Node[] = [];
  let node = wrapper;
  for (;;) {
    if (ts.isTaggedTemplateExpression(node)) {
      const spans = ts.isTemplateExpression(node.template) ? node.template.templateSpans : [];
      destinations.push(...spans.map(({ expression }) => expression).filter(ts.isFunctionLike));
      node = node.tag;
    } else if (ts.isCallExpression(node)) {
      const isLast = node === wrapper;
      destinations.push(...node.arguments.map(unwrap).filter((each) => mayBeComponent(each, isLast)));
      node = node.expression;
    } else if (ts.isPropertyAccessExpression(node)) {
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
export function forwardedBy(body: Body): TS.Node[] {
  return usageOf(body).forwarded.flatMap((props): TS.Node[] => {
    const { parent } = props;
    const holder = ts.isSpreadAssignment(parent) ? parent.parent : ts.isTemplateSpan(parent) ? parent : props;
    const tags = tagsAround(ts.isJsxSpreadAttribute(parent) ? parent.parent : holder);
    if (tags.length > 0) return tags[0] ? [tags[0]] : [];
    return ts.isCallExpression(holder.parent) ? [holder.parent.expression] : [];
  });
}
