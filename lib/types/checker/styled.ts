import type * as TS from "typescript";
import { ts } from "../compiler.ts";

/**
 * Whether a node makes a component with the `styled` of styled-components, Emotion, MUI or their like. The types of such
 * a call are among the dearest to ask for.
 */
export function isStyled(node: TS.Node): boolean {
  const isApplied = ts.isCallExpression(node) || ts.isTaggedTemplateExpression(node);
  return isApplied && /^styled\b/.test(node.getText());
}
