import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

export type Listener = (node: TSESTree.Node) => void;

/** A rule's listeners with their selectors. */
export function entriesOf(listeners: TSESLint.RuleListener): [selector: string, listener: Listener][] {
  // Each takes the kind of node that its selector picks. No rule of ours listens to code paths.
  return Object.entries(listeners).flatMap(([selector, listener]) =>
    listener ? [[selector, listener as Listener]] : [],
  );
}

/** The same listeners, each called through `call`. */
export function calledThrough(
  listeners: TSESLint.RuleListener,
  call: (listener: Listener, node: TSESTree.Node) => void,
): TSESLint.RuleListener {
  return Object.fromEntries(
    entriesOf(listeners).map(([selector, listener]) => [selector, (node: TSESTree.Node) => call(listener, node)]),
  );
}
