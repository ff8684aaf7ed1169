import type * as TS from "typescript";
import type { Host, Value } from "../../markup/element.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import { hasExactTypes, isJavaScript } from "../types/exactness.ts";
import { expressionFits, typeFits } from "./expression-fits.ts";
import { isGeneric } from "../types/generics.ts";
import { isPrimitive, type Kind, kindsOf } from "../types/kinds.ts";
import { joinedFits, literalFits } from "./literal-fits.ts";
import { referenceOf } from "../passed/references.ts";
import type { Prop, Shape } from "../taken/shape.ts";

/** A value as it is written, or a member of a spread object, of which only the type is known. */
export type Given = Value | { readonly kind: "member"; readonly type: TS.Type };

/** Whether a prop of `shape` takes a value. */
export function accepts(host: Host, shape: Shape, prop: Prop, value: Given): boolean {
  const { checker } = host.semantics;
  if (host.dialect?.translates && prop.name === "style" && typeof constantOf(value) === "string") return true;
  const type = prop.type?.();
  if (!type) return kindsAccept(host, prop.kinds, value) && isOneOf(prop.oneOf, value);
  if (shape.isGeneric && isGeneric(checker, type)) return kindsAccept(host, kindsOf(checker, type), value);
  return typeAccepts(host, type, value) || (host.renderer === "solid" && isAccessorOf(host, type, value));
}

/** The same for an attribute of a tag, where text does for a number or a flag. */
export function tagAccepts(host: Host, shape: Shape, prop: Prop, value: Given): boolean {
  // Solid sets attributes in ways of its own, and in markup that is made to be read like HTML, `style` is text.
  if (host.renderer === "solid" || accepts(host, shape, prop, value)) return true;
  if (prop.name === "style" && host.dialect?.values === "braces" && value.kind === "text") return true;
  const type = prop.type?.();
  // Every renderer leaves out an attribute that is `null`, though the typings name only `undefined`.
  if (type && acceptsAllButNull(host, type, value)) return true;
  const wanted = type ? kindsOf(host.semantics.checker, type) : prop.kinds;
  if (!wanted) return false;
  const takesPrimitive = [...wanted].some(isPrimitive);
  if (value.kind === "literal" && value.value === true) return takesPrimitive;
  if (value.kind === "text" || value.kind === "joined") {
    const isFlagText = value.kind === "text" && [prop.name.toLowerCase(), "", "true", "false"].includes(value.text);
    return wanted.has("number") || (wanted.has("boolean") && (isFlagText || !wanted.has("string")));
  }
  return !hasExactTypes(host.semantics) && takesPrimitive && [...(kindsOfValue(host, value) ?? [])].every(isPrimitive);
}

function typeAccepts(host: Host, target: TS.Type, value: Given): boolean {
  const { checker } = host.semantics;
  const judge = judgeOf(host);
  switch (value.kind) {
    case "text":
      return literalFits(checker, value.text, target);
    case "literal":
      return literalFits(checker, value.value, target);
    case "joined":
      return joinedFits(checker, value.parts, target);
    case "code":
      return expressionFits(judge, value.node, target);
    case "member":
      return typeFits(judge, value.type, target);
    case "name": {
      const reference = referenceOf(host, value);
      if (!reference) return true;
      const { node, type, mayBeNarrowed } = reference;
      if (node && ts.isExpression(node)) return expressionFits(judge, node, target);
      return (mayBeNarrowed ? tsutils.unionConstituents(type()) : [type()]).some((each) =>
        typeFits(judge, each, target),
      );
    }
    default:
      return kindsAccept(host, kindsOf(checker, target), value);
  }
}

function acceptsAllButNull(host: Host, target: TS.Type, value: Given): boolean {
  if (value.kind === "literal") return value.value === null;
  const given = value.kind === "code" ? host.semantics.checker.getTypeAtLocation(value.node) : typeOfValue(host, value);
  const members = given ? tsutils.unionConstituents(given) : [];
  const others = members.filter(({ flags }) => !(flags & ts.TypeFlags.Null));
  return others.length < members.length && others.every((each) => typeFits(judgeOf(host), each, target));
}

function judgeOf({ semantics, site }: Host): Parameters<typeof typeFits>[0] {
  return { checker: semantics.checker, isExact: hasExactTypes(semantics), inJavaScript: isJavaScript(site) };
}

export function typeOfValue(host: Host, value: Given): TS.Type | undefined {
  return value.kind === "member" ? value.type : referenceOf(host, value)?.type();
}

/** The text or number that a value plainly is. */
export function constantOf(value: Given): string | number | boolean | null | undefined {
  if (value.kind === "code" && ts.isNumericLiteral(value.node)) return Number(value.node.text);
  if (value.kind === "code") return ts.isStringLiteralLike(value.node) ? value.node.text : undefined;
  return value.kind === "text" ? value.text : value.kind === "literal" ? value.value : undefined;
}

export function kindsOfValue(host: Host, value: Given): ReadonlySet<Kind> | undefined {
  if (value.kind === "text" || value.kind === "joined") return new Set(["string"]);
  if (value.kind === "element") return new Set(["object"]);
  if (value.kind === "literal") {
    const kind = typeof value.value;
    return new Set(kind === "string" || kind === "number" || kind === "boolean" ? [kind] : []);
  }
  const type = typeOfValue(host, value);
  return type && kindsOf(host.semantics.checker, type);
}

function kindsAccept(host: Host, wanted: ReadonlySet<Kind> | undefined, value: Given): boolean {
  const given = wanted && kindsOfValue(host, value);
  if (!given || given.size === 0 || (host.renderer === "solid" && given.has("function"))) return true;
  // `handler=${enabled && run}` is how JavaScript leaves a prop out.
  const isGuarded = value.kind === "code" && ts.isBinaryExpression(value.node) && given.has("boolean");
  return isGuarded || [...given].some((kind) => wanted.has(kind));
}

function isOneOf(options: Prop["oneOf"], value: Given): boolean {
  const constant = constantOf(value);
  return !options || constant === undefined || constant === null || options.some((option) => option === constant);
}

/** Solid turns a function of no arguments into a getter. */
function isAccessorOf(host: Host, target: TS.Type, value: Given): boolean {
  const type = typeOfValue(host, value);
  if (type?.getSymbol()?.name === "Function") return true;
  const [signature] = type?.getCallSignatures() ?? [];
  if (!signature || signature.parameters.length > 0) return false;
  const body = value.kind === "code" && ts.isArrowFunction(value.node) ? value.node.body : undefined;
  if (body) return ts.isBlock(body) || typeAccepts(host, target, { kind: "code", node: body });
  return typeAccepts(host, target, { kind: "member", type: signature.getReturnType() });
}
