import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { writtenTextOf } from "../../../types/components/source-file.ts";
import { hasBody } from "../../../types/syntax/calls.ts";
import { isLogical } from "../../../types/syntax/expressions.ts";
import { returnStatementsOf } from "../../../types/syntax/functions.ts";
import { unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import { COMES_TRUE_ONCE, SHOWS_AT_TIMES, TELLS_OF_START_UP } from "../../model/vocabulary.ts";
import { conditionsOf } from "../judge/conditions.ts";

/** A condition such as `initialized` comes true once, and stays so. */
export function holdsForGood(condition: string): boolean {
  return condition.split("&&").some((part) => COMES_TRUE_ONCE.test(part) && !/!|\|\|/.test(part));
}

/** The same for a flag of any name that a component's file sets, and only to `true`. */
export function isOnlySwitchedOn(condition: string, component: string): boolean {
  const flag = /^\s*([a-zA-Z_]\w*)\s*$/.exec(condition)?.[1];
  if (flag === undefined || new RegExp(`(v-model[^=]*="|bind:\\w+=\\{|bind:)${flag}\\b`).test(component)) return false;
  const writes = component.matchAll(
    new RegExp(`(?<!(?:const|let|var) )\\b${flag}(?:\\.value)? =(?!=)\\s*(true\\b)?`, "g"),
  );
  const values = Array.from(writes, ([, value]) => value);
  return values.length > 0 && values.every((value) => value !== undefined);
}

/**
 * Whether markup in code is there for as long as what its function gives. `isRoot`: the early returns of that function
 * are the gates of an application, such as its sign-in page.
 */
export function isAlwaysRendered(markup: TS.Node, isRoot: boolean): boolean {
  const container = containerOf(markup);
  for (let node = markup; node.parent !== container; node = node.parent) {
    if (!keepsItThere(node.parent, node)) return false;
  }
  if (!hasBody(container)) return true;
  const earlier = returnStatementsOf(container).filter(({ end }) => end <= markup.pos);
  return isRoot || earlier.every((exit) => conditionsOf(exit).some((test) => TELLS_OF_START_UP.test(test.getText())));
}

function keepsItThere(parent: TS.Node, child: TS.Node): boolean {
  if (ts.isConditionalExpression(parent)) return parent.whenTrue === child && holdsForGood(parent.condition.getText());
  if (isLogical(parent)) return parent.operatorToken.getText() === "&&" && holdsForGood(parent.left.getText());
  if (ts.isJsxOpeningLikeElement(parent)) return !hasAttribute(parent, /^key$/);
  if (ts.isJsxElement(parent) && parent.openingElement !== child) {
    const { openingElement } = parent;
    return (
      !SHOWS_AT_TIMES.test(openingElement.tagName.getText().toLowerCase()) &&
      !hasAttribute(openingElement, /^(key|when|show|visible|in|(is)?open(ed)?)$/i)
    );
  }
  // In an attribute or a variable, some other code decides.
  const isHeld =
    ts.isJsxAttribute(parent) ||
    ts.isPropertyAssignment(parent) ||
    (ts.isVariableDeclaration(parent) && !ts.isSourceFile(containerOf(parent)));
  return !isHeld && !ts.isIfStatement(parent) && !ts.isCaseBlock(parent) && !ts.isIterationStatement(parent, false);
}

function hasAttribute({ attributes }: TS.JsxOpeningLikeElement, pattern: RegExp): boolean {
  return attributes.properties.some(({ name }) => name && pattern.test(name.getText()));
}

/** Whether a value is an element of the component in which it stands: a Svelte binding, or a template's ref. */
export function isOwnElement(value: TS.Expression | undefined): boolean {
  const text = value && unwrap(value).getText();
  if (!value || !text) return false;
  const markup = writtenTextOf(value.getSourceFile());
  const [, name = text] = /^(?:this\.\$refs\.)?([\w$]+)(?:\.(?:current|value))?$/.exec(text) ?? [];
  return [`bind:this={${name}}`, `ref={${name}}`, `ref="${name}"`].some((binding) => markup.includes(binding));
}
