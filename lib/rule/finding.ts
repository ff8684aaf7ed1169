import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type * as TS from "typescript";

/** A fault that an analysis of the compiler's tree found, with what its message needs. */
export interface Finding<MessageId extends string> {
  readonly node: TS.Node;
  readonly messageId: MessageId;
  readonly data?: Readonly<Record<string, string>>;
  /** Offered as the rule's `replace` suggestion, whose message may show `{{text}}`. */
  readonly replacement?: { readonly node: TS.Node; readonly text: string };
}

export function locationOf(sourceCode: Readonly<TSESLint.SourceCode>, node: TS.Node): TSESTree.SourceLocation {
  return { start: sourceCode.getLocFromIndex(node.getStart()), end: sourceCode.getLocFromIndex(node.end) };
}

/** Reports each finding, once, however many ways led to it. */
export function reportFindings<MessageId extends string>(
  context: Readonly<TSESLint.RuleContext<MessageId | "replace", readonly unknown[]>>,
  findings: Iterable<Finding<MessageId>>,
): void {
  const reported = new Set<TS.Node>();
  for (const { node, messageId, data, replacement } of findings) {
    if (reported.has(node)) continue;
    reported.add(node);
    const suggest = (replacement ? [replacement] : []).map(({ node: replaced, text }) => ({
      messageId: "replace" as const,
      data: { text },
      fix: () => ({ range: [replaced.getStart(), replaced.end] as const, text }),
    }));
    context.report({ loc: locationOf(context.sourceCode, node), messageId, data, suggest });
  }
}
