import type * as TS from "typescript";
import type { Finding } from "../../rule/finding.ts";
import { nearMiss } from "../../text/near-miss.ts";
import { cachedBy } from "../../types/cache.ts";
import { sourceOf, textOf } from "../../types/checker/trace.ts";
import { ts } from "../../types/compiler.ts";
import { calleeName } from "../../types/syntax/calls.ts";
import { nameOf, unwrap } from "../../types/syntax/nodes.ts";
import { namesWithin } from "../../types/syntax/scopes.ts";
import { apiOf, shownAt } from "../apis.ts";
import { isLeftOut, onlyValueOf, optionOf } from "../options.ts";
import { ATTRIBUTES, type Attribute, attributeMeant } from "./attributes.ts";
import { hasFallback } from "./fallbacks.ts";

export type ForgeMessage = "notInForge" | "unknownToForge" | "replace";
type Form = "shortName" | "name" | "type";

/** One way in which code names an attribute: `"CN"`, or `name: "commonName"`. */
interface Selector {
  readonly form: Form;
  readonly text: string;
  readonly value: TS.Expression;
}

const FORMS: readonly Form[] = ["shortName", "name", "type"];
const NAMES = ATTRIBUTES.flatMap(({ name }) => name ?? []);

/** Names that node-forge's `getField` never matches, or that its `setSubject` and `setIssuer` throw on. */
export function* forgeFieldFaults(
  checker: TS.TypeChecker,
  call: TS.CallExpression,
  quote: (text: string) => string,
): Iterable<Finding<ForgeMessage>> {
  const [argument] = call.arguments;
  if (!argument || !/^(getField|setSubject|setIssuer)$/.test(calleeName(call) ?? "")) return;
  const api = apiOf(checker, call);
  if (api === "node-forge#getField") {
    const wrong = wrongSelectorIn(checker, argument);
    if (!wrong || handBuiltNames(call.getSourceFile()).has(wrong.text)) return;
    const isOtherTry = (other: TS.Node): boolean =>
      ts.isCallExpression(other) &&
      calleeName(other) === "getField" &&
      other.arguments.some((each) => !wrongSelectorIn(checker, each) && meansTheSame(checker, each, wrong));
    if (!hasFallback(call, isOtherTry)) yield describe("notInForge", wrong, argument, quote);
  } else if (api.startsWith("node-forge#")) {
    const list = sourceOf(checker, argument);
    for (const attribute of ts.isArrayLiteralExpression(list)
      ? list.elements.filter((each) => !ts.isSpreadElement(each))
      : []) {
      // With an OID, an attribute may carry any names.
      const wrong = isLeftOut(optionOf(checker, attribute, "type")) ? wrongSelectorIn(checker, attribute) : undefined;
      if (wrong) yield describe("unknownToForge", wrong, argument, quote);
    }
  }
}

/** Undefined unless all of them are in view. */
function selectorsIn(checker: TS.TypeChecker, argument: TS.Expression): Selector[] | undefined {
  const bare = textOf(checker, argument);
  if (bare !== undefined) return [{ form: "shortName", text: bare, value: argument }];
  const selectors: Selector[] = [];
  for (const form of FORMS) {
    const option = optionOf(checker, argument, form);
    if (isLeftOut(option)) continue;
    const value = onlyValueOf(option);
    const text = textOf(checker, value);
    if (!value || text === undefined) return undefined;
    selectors.push({ form, text, value });
  }
  return selectors;
}

/** One selector that matches is enough. */
function wrongSelectorIn(checker: TS.TypeChecker, argument: TS.Expression): Selector | undefined {
  const selectors = selectorsIn(checker, argument);
  return selectors?.every(neverMatches) ? selectors[0] : undefined;
}

function neverMatches({ form, text }: Selector): boolean {
  if (form === "type") return !/^\d+(\.\d+)+$/.test(text);
  if (form === "shortName") return !ATTRIBUTES.some(({ shortName }) => shortName === text);
  // A project may add names to node-forge's table of OIDs, so an unheard-of name is not known to be wrong.
  return !NAMES.includes(text) && meantBy(text) !== undefined;
}

function meantBy(text: string): Attribute | undefined {
  return attributeMeant(text) ?? attributeMeant(nearMiss(text, NAMES) ?? "");
}

function meansTheSame(checker: TS.TypeChecker, argument: TS.Expression, wrong: Selector): boolean {
  const meant = meantBy(wrong.text);
  return !meant || (selectorsIn(checker, argument)?.some(({ text }) => meantBy(text) === meant) ?? true);
}

/** The names that a file gives to attributes of its own making. */
const handBuiltNames = cachedBy((file: TS.SourceFile): ReadonlySet<string | undefined> => {
  const attributes = namesWithin(file, "type").flatMap(({ parent: { parent } }) =>
    ts.isObjectLiteralExpression(parent) && parent.properties.some(({ name }) => nameOf(name) === "value")
      ? [parent]
      : [],
  );
  const given = attributes
    .flatMap(({ properties }) => properties.filter(ts.isPropertyAssignment))
    .filter(({ name }) => /^(shortName|name)$/.test(nameOf(name) ?? ""));
  return new Set(given.map(({ initializer }) => nameOf(initializer)));
});

function describe(
  messageId: ForgeMessage,
  { text: name, value }: Selector,
  argument: TS.Expression,
  quote: (text: string) => string,
): Finding<ForgeMessage> {
  const node = shownAt(value, argument);
  const meant = meantBy(name);
  if (!meant) return { node, messageId, data: { name, remedy: "Give its OID as `type`." } };
  const property = meant.name ? `name: ${quote(meant.name)}` : `type: ${quote(meant.oid)}`;
  const short = meant.shortName && quote(meant.shortName);
  const { parent } = value;
  const isProperty = ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent);
  const text = isProperty ? (short ? `shortName: ${short}` : property) : (short ?? `{ ${property} }`);
  const data = { name, remedy: `Write \`${text}\`.` };
  // A constant may have other readers, and a second selector would clash with the new one.
  const isAlone =
    !isProperty ||
    parent.parent.properties.filter((each) => FORMS.some((form) => form === nameOf(each.name))).length === 1;
  const isEditable = node === value && isAlone && ts.isStringLiteralLike(unwrap(value));
  return {
    node,
    messageId,
    data,
    suggestion: isEditable ? { messageId: "replace", node: isProperty ? parent : value, text } : undefined,
  };
}
