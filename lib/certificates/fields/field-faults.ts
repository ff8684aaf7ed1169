import type { Finding } from "../../rule/finding.ts";
import { ts } from "../../types/compiler.ts";
import type { Semantics } from "../../types/semantics.ts";
import { walk } from "../../types/syntax/nodes.ts";
import { type ForgeMessage, forgeFieldFaults } from "./forge-fields.ts";
import { nodeFieldFault } from "./node-fields.ts";

export type FieldMessage = "notInNode" | ForgeMessage;

/** Names of subject and issuer attributes that the library in use never matches. */
export function fieldFaults(
  { checker, sourceFile }: Semantics,
  quote: (text: string) => string,
): Finding<FieldMessage>[] {
  const faults: Finding<FieldMessage>[] = [];
  walk(sourceFile, (node) => {
    const fault = nodeFieldFault(checker, node);
    if (fault) faults.push(fault);
    if (ts.isCallExpression(node)) faults.push(...forgeFieldFaults(checker, node, quote));
    return true;
  });
  return faults;
}
