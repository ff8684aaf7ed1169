import type * as TS from "typescript";
import { conditionOf } from "../../flow/guards.ts";
import type { Attribute, Element, Host } from "../../markup/element.ts";
import { attributeFilledBy } from "../../markup/surroundings.ts";
import { ts } from "../../types/compiler.ts";
import { wrapped } from "../../types/syntax/calls.ts";
import { readsOf } from "../components/usage.ts";
import { componentAt, receiverAt } from "../taken/receiver.ts";
import { accepts } from "../values/prop-accepts.ts";

/** The bare attributes that are meant to turn a component's flag on. Solid passes `""` for them, which is false. */
export function flagsReadAsFalse(element: Element, host: Host): Attribute[] {
  if (host.dialect?.bareValue !== "" || element.tag.kind !== "component") return [];
  return element.attributes
    .filter((each) => each.kind === "attribute")
    .filter(({ name, value }) => value.kind === "literal" && value.value === "" && isFlag(element, host, name));
}

/** Its type takes `true` and no empty text, or the component does nothing but test it. */
function isFlag(element: Element, host: Host, name: string): boolean {
  const takes = (value: true | ""): boolean =>
    (receiverAt(element, host)?.shapes ?? []).some((shape) => {
      const prop = shape.props.get(name);
      return prop !== undefined && accepts(host, shape, prop, { kind: "literal", value });
    });
  if (takes(true) && !takes("")) return true;
  const body = componentAt(element, host)?.body;
  const reads = body ? readsOf(host.semantics.checker, body, name) : [];
  return reads.length > 0 && reads.every(isTested);
}

function isTested(read: TS.Node): boolean {
  const node = wrapped(read);
  const { parent } = node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken) return false;
  // `<Show when>` takes a value, or a function that gives it.
  return conditionOf(parent) === node || attributeFilledBy(ts.isArrowFunction(parent) ? parent : node)?.name === "when";
}
