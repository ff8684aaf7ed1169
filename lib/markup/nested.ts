import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import * as ASTUtils from "@typescript-eslint/utils/ast-utils";
import type { Range } from "../edits/text.ts";
import { isJsx } from "./estree.ts";

/** A `{…}` of JSX that holds more JSX. */
export interface Container {
  readonly range: Range;
  readonly inAttribute: boolean;
  /** All of the JSX in it is inside functions. */
  readonly onlyInCallbacks: boolean;
}

export type Braces = TSESTree.JSXExpressionContainer | TSESTree.JSXSpreadAttribute | TSESTree.JSXSpreadChild;

interface NativeContainer extends Container {
  readonly node: Braces;
}

/** Calls `visit` at the end of the file, with its containers in the order written. */
export function onNativeContainers(visit: (containers: NativeContainer[]) => void): TSESLint.RuleListener {
  const found = new Map<Braces, NativeContainer>();
  function enter(element: TSESTree.JSXElement | TSESTree.JSXFragment): void {
    let inCallback = false;
    for (let node: TSESTree.Node | undefined = element.parent; node && !isJsx(node); node = node.parent) {
      inCallback ||= ASTUtils.isFunction(node);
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

function isBraces(node: TSESTree.Node): node is Braces {
  return (
    node.type === AST_NODE_TYPES.JSXExpressionContainer ||
    node.type === AST_NODE_TYPES.JSXSpreadAttribute ||
    node.type === AST_NODE_TYPES.JSXSpreadChild
  );
}
