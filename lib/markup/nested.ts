import { AST_NODE_TYPES, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import type { Range } from "./element.ts";

/** A `{…}` of JSX that holds more JSX. */
export interface Container {
  readonly range: Range;
  readonly inAttribute: boolean;
  /** All of the JSX in it is inside functions. */
  readonly onlyInCallbacks: boolean;
}

export type Braces = TSESTree.JSXExpressionContainer | TSESTree.JSXSpreadAttribute | TSESTree.JSXSpreadChild;

export interface NativeContainer extends Container {
  readonly node: Braces;
}

/** Calls `visit` at the end of the file, with its containers in the order written. */
export function onNativeContainers(visit: (containers: NativeContainer[]) => void): TSESLint.RuleListener {
  const found = new Map<Braces, NativeContainer>();
  function enter(element: TSESTree.JSXElement | TSESTree.JSXFragment): void {
    let inCallback = false;
    for (let node: TSESTree.Node | undefined = element.parent; node && !isJsx(node); node = node.parent) {
      inCallback ||= isFunction(node);
      if (!isBraces(node)) continue;
      const onlyInCallbacks = inCallback && (found.get(node)?.onlyInCallbacks ?? true);
      found.set(node, { node, range: node.range, inAttribute: !isJsx(node.parent), onlyInCallbacks });
      return;
    }
  }
  return {
    JSXElement: enter,
    JSXFragment: enter,
    "Program:exit": () => visit([...found.values()].sort((a, b) => a.range[0] - b.range[0])),
  };
}

export function isJsx(node: TSESTree.Node): node is TSESTree.JSXElement | TSESTree.JSXFragment {
  return node.type === AST_NODE_TYPES.JSXElement || node.type === AST_NODE_TYPES.JSXFragment;
}

export function isFunction({ type }: TSESTree.Node): boolean {
  return (
    type === AST_NODE_TYPES.ArrowFunctionExpression ||
    type === AST_NODE_TYPES.FunctionExpression ||
    type === AST_NODE_TYPES.FunctionDeclaration
  );
}

function isBraces(node: TSESTree.Node): node is Braces {
  return (
    node.type === AST_NODE_TYPES.JSXExpressionContainer ||
    node.type === AST_NODE_TYPES.JSXSpreadAttribute ||
    node.type === AST_NODE_TYPES.JSXSpreadChild
  );
}
