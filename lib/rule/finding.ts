import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type * as TS from "typescript";

/** A fault that an analysis of the compiler's tree found, with what its message needs. */
export interface Finding<MessageId extends string> {
  readonly node: TS.Node;
  readonly messageId: MessageId;
  readonly data?: Readonly<Record<string, string>>;
  /** New text for a node. Its message may show `{{text}}`. */
  readonly suggestion?: { readonly messageId: MessageId; readonly node: TS.Node; readonly text: string };
}

export function locationOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  place: TS.Node | Readonly<TSESTree.Range>,
): TSESTree.SourceLocation {
  const [start, end] = "kind" in place ? [place.getStart(), place.end] : place;
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
}

/** One report for each node with a finding, however many ways led to it. */
export function reportsOf<MessageId extends string>(
  sourceCode: Readonly<TSESLint.SourceCode>,
  findings: Iterable<Finding<MessageId>>,
): TSESLint.ReportDescriptor<MessageId>[] {
  const byNode = new Map(Array.from(findings, (finding) => [finding.node, finding]));
  return Array.from(byNode.values(), ({ node, messageId, data, suggestion }) => ({
    loc: locationOf(sourceCode, node),
    messageId,
    data,
    suggest: suggestion && [
      {
        messageId: suggestion.messageId,
        data: { text: suggestion.text },
        fix: (fixer) => fixer.replaceTextRange([suggestion.node.getStart(), suggestion.node.end], suggestion.text),
      },
    ],
  }));
}
