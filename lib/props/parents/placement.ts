import type * as TS from "typescript";
import type { Element, Host } from "../../markup/element.ts";
import { type ComponentTag, tagsAround } from "../../markup/surroundings.ts";
import { referencesTo } from "../../types/checker/references.ts";
import { ts } from "../../types/compiler.ts";
import { isLogical } from "../../types/syntax/expressions.ts";
import { isConst, isWrapper, nameOf } from "../../types/syntax/nodes.ts";
import { readsIn, referenceOf } from "../passed/references.ts";

/** Who is given an element. */
export interface Placement {
  /** The tag of the component that has it as a child, or as a prop. */
  readonly parent: TS.Node | undefined;
  /** The tags of all the components around it, the nearest first. */
  readonly ancestors: readonly TS.Node[];
  /** It goes into a variable, an array or a helper's result, so any code in the file may come by it. */
  readonly isLoose: boolean;
}

export function placementOf(element: Element, host: Host): Placement {
  // Solid gives a parent the finished DOM of its children, and none of their props.
  if (host.renderer === "solid") return { parent: undefined, ancestors: [], isLoose: false };
  const around: ComponentTag[] = [];
  for (let outer = element.parent; outer; outer = outer.parent) {
    const { tag } = outer;
    around.push(tag.kind === "component" ? referenceOf(host, tag.value, "component")?.node : undefined);
  }
  // react-jsx-parser only shows what it has parsed.
  if (ts.isJsxAttribute(host.site))
    return { parent: around[0], ancestors: around.filter((tag) => tag !== undefined), isLoose: false };
  const whole = ts.isJsxOpeningElement(host.site) ? host.site.parent : host.site;
  for (let node = whole; !ts.isSourceFile(node); node = onlyUseInMarkup(host, node) ?? node.parent) {
    around.push(...tagsAround(node));
  }
  return {
    parent: around[0],
    ancestors: around.filter((tag) => tag !== undefined),
    isLoose: around.length === 0 && !isFinal(whole),
  };
}

/** Where a constant is put into markup, if that is all that is done with it. Its elements stand there, in effect. */
function onlyUseInMarkup({ semantics: { checker } }: Host, node: TS.Node): TS.Node | undefined {
  if (!ts.isVariableDeclaration(node) || !ts.isIdentifier(node.name) || !isConst(node)) return undefined;
  const isComponent = /^[A-Z]/.test(node.name.text) || ts.isFunctionLike(node.initializer);
  if (isComponent || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) return undefined;
  const [use, ...others] = referencesTo(checker, node.name);
  // Only a later use is followed, so that the way cannot lead in a circle.
  if (!use || others.length > 0 || use.pos < node.end) return undefined;
  const holder = holderOf(use);
  return ts.isJsxExpression(holder) || ts.isTemplateSpan(holder) ? use : undefined;
}

/** What is given a value, past the conditions that choose it. */
function holderOf(value: TS.Node): TS.Node {
  let { parent } = value;
  while (isWrapper(parent) || ts.isConditionalExpression(parent) || isLogical(parent)) parent = parent.parent;
  return parent;
}

/** Whether nobody but the renderer gets the element: a component returns it, or nothing in the file reads it. */
function isFinal(element: TS.Node): boolean {
  const parent = holderOf(element);
  if (ts.isVariableDeclaration(parent)) return !readsIn(parent.getSourceFile()).has(parent.name.getText());
  if (!ts.isReturnStatement(parent) && !ts.isArrowFunction(parent)) return ts.isExpressionStatement(parent);
  const owner = ts.findAncestor(parent, ts.isFunctionLike);
  const name = owner?.name ?? (owner && ts.isVariableDeclaration(owner.parent) ? owner.parent.name : undefined);
  return /^(?:[A-Z]|render$)/.test(nameOf(name) ?? "");
}
