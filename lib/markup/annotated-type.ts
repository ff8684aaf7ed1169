import type * as TS from "typescript";
import { declarationOf, symbolOf } from "../types/checker/symbols.ts";
import { ts } from "../types/compiler.ts";
import { memberOf, nameOf } from "../types/syntax/nodes.ts";
import { rendererExportOf } from "./packages.ts";

const MAX_HOPS = 16;

/**
 * The type of a value before any narrowing, read off the annotations that lead to it; undefined where they do not tell.
 * The checker's own answer resolves every generic call and guard on the way, which costs many times more. For a
 * `...rest` this is the type of the whole, and the names that it lacks are added to `omitted`.
 */
export function annotatedTypeOf(
  checker: TS.TypeChecker,
  node: TS.Node,
  omitted?: Set<string | undefined>,
  hops = 0,
): TS.Type | undefined {
  if (hops > MAX_HOPS) return undefined;
  const follow = (next: TS.Node | undefined): TS.Type | undefined =>
    next && annotatedTypeOf(checker, next, omitted, hops + 1);
  const typeOf = (part: TS.Node): TS.Type | undefined => annotatedTypeOf(checker, part, undefined, hops + 1);
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) return follow(node.expression);
  if (ts.isIdentifier(node)) return follow(declarationOf(checker, node));
  if (node.kind === ts.SyntaxKind.ThisKeyword) return checker.getTypeAtLocation(node);
  if (ts.isFunctionDeclaration(node)) {
    const symbol = node.name && symbolOf(checker, node.name);
    return symbol && checker.getTypeOfSymbol(symbol);
  }
  if (ts.isVariableDeclaration(node) || ts.isParameter(node)) {
    const annotation = node.type ?? (ts.isParameter(node) ? propsAnnotationOf(checker, node) : undefined);
    if (annotation) return checker.getTypeFromTypeNode(annotation);
    return ts.isParameter(node) ? undefined : follow(node.initializer);
  }
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    const { parent: whole, elements } = node.parent;
    if (!node.dotDotDotToken) return typeOfMember(checker, typeOf(whole), nameOf(node.propertyName ?? node.name));
    for (const each of elements.slice(0, -1)) omitted?.add(nameOf(each.propertyName ?? each.name));
    return follow(whole);
  }
  if (ts.isCallExpression(node)) {
    const [signature, ...overloads] = typeOf(node.expression)?.getNonNullableType().getCallSignatures() ?? [];
    return overloads.length === 0 && !signature?.typeParameters ? signature?.getReturnType() : undefined;
  }
  const member = memberOf(node);
  return member && typeOfMember(checker, typeOf(member.object), member.name);
}

function typeOfMember(
  checker: TS.TypeChecker,
  type: TS.Type | undefined,
  name: string | undefined,
): TS.Type | undefined {
  const symbol = type && name !== undefined && checker.getApparentType(type.getNonNullableType()).getProperty(name);
  return symbol ? checker.getTypeOfSymbol(symbol) : undefined;
}

/** The `Props` of `const Card: FC<Props> = (props) => …`, `memo<Props>(…)` and `forwardRef<Element, Props>(…)`. */
function propsAnnotationOf(checker: TS.TypeChecker, parameter: TS.ParameterDeclaration): TS.TypeNode | undefined {
  const { parameters, parent: holder } = parameter.parent;
  if (parameters[0] !== parameter) return undefined;
  if (!ts.isCallExpression(holder)) return propsOfVariable(holder);
  const wrapper = rendererExportOf(checker, holder.expression)?.name;
  if (wrapper !== "forwardRef" && wrapper !== "memo") return undefined;
  return holder.typeArguments ? holder.typeArguments[wrapper === "memo" ? 0 : 1] : propsOfVariable(holder.parent);
}

function propsOfVariable(node: TS.Node): TS.TypeNode | undefined {
  const type = ts.isVariableDeclaration(node) ? node.type : undefined;
  const isComponent =
    type && ts.isTypeReferenceNode(type) && /(?:^|\.)(?:FC|FunctionComponent)$/.test(type.typeName.getText());
  return isComponent ? type.typeArguments?.[0] : undefined;
}
