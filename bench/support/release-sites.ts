// Finds the releases that a file's authors wrote in a place meant for cleaning up. Without one, the file leaks.
// It goes by names alone and shares no knowledge with the rules, so that it does not pick what they can find.
import type * as TS from "typescript";
import { ts } from "../../lib/types/compiler.ts";
import { parseSourceFile } from "../../lib/types/components/source-file.ts";
import { walk } from "../../lib/types/syntax/nodes.ts";

interface Release {
  readonly kind: "listener" | "timer" | "subscription" | "handle";
  readonly what: string;
}

export interface ReleaseSite extends Release {
  readonly place: "finally" | "unmount hook" | "teardown method" | "effect";
  readonly line: number;
  /** The file without any release of this thing. No line has moved. */
  readonly textWithout: string;
}

const EFFECT = /^(use\w*Effect|onMount|\$effect)$/;
const UNMOUNT_HOOK =
  /^(onUnmounted|onBeforeUnmount|(tryOn|on)ScopeDispose|onDestroy|on(Watcher)?Cleanup|cleanupFn|onInvalidate)$/;
const TEARDOWN =
  /^(dispose|destroy|close|componentWillUnmount|ngOnDestroy|disconnectedCallback|(beforeU|u)nmount(ed)?|beforeDestroy|destroyed)$/;
const CLOSER = /^(close|dispose|destroy|release|releaseLock|disconnect|terminate|unsubscribe)$/;
const STOPPER = /^_?(un(sub|listen|watch|register|bind|lock)|stop|off|cleanup|dispose|remove|release)/i;
const SUBSCRIBER = /^(subscribe|register|listen|watch|on[A-Z]|add\w*Listener)/;
const STARTED_BY = new Map([
  ["clearInterval", "setInterval"],
  ["clearTimeout", "setTimeout"],
  ["cancelAnimationFrame", "requestAnimationFrame"],
  ["revokeObjectURL", "createObjectURL"],
]);

const textOf = (node?: TS.Node): string =>
  node
    ?.getText()
    .replaceAll(/[\s?!]|window\./g, "")
    .replaceAll('"', "'") ?? "";
const functionOf = (node: TS.Node): TS.SignatureDeclaration | undefined =>
  ts.findAncestor(node.parent, ts.isFunctionLike);
const isMade = (value: TS.Expression): boolean =>
  ts.isAwaitExpression(value) ? isMade(value.expression) : ts.isCallOrNewExpression(value);

function calleeNameOf(call: TS.Node | undefined): string {
  if (!call || !ts.isCallExpression(call)) return "";
  const name = ts.isPropertyAccessExpression(call.expression) ? call.expression.name : call.expression;
  return ts.isMemberName(name) ? name.text : "";
}

function isReturnOfEffect(node: TS.Node): node is TS.ReturnStatement {
  return ts.isReturnStatement(node) && EFFECT.test(calleeNameOf(functionOf(node)?.parent));
}

function placeOf(node: TS.Node): ReleaseSite["place"] | undefined {
  const owner = functionOf(node);
  const isFinally = (each: TS.Node): boolean =>
    ts.isBlock(each) && ts.isTryStatement(each.parent) && each.parent.finallyBlock === each;
  if (ts.findAncestor(node, (each) => (each === owner ? "quit" : isFinally(each)))) return "finally";
  if (!owner) return undefined;
  if (UNMOUNT_HOOK.test(calleeNameOf(owner.parent))) return "unmount hook";
  if (ts.isMethodDeclaration(owner) && TEARDOWN.test(owner.name.getText())) return "teardown method";
  return isReturnOfEffect(owner.parent) ? "effect" : undefined;
}

/** The first call or `new` whose result is stored in `target`. */
function makerOf(nodes: readonly TS.Node[], target: string): TS.Expression | undefined {
  const storedBy = (node: TS.Node): TS.Expression | undefined => {
    if (ts.isVariableDeclaration(node)) return textOf(node.name) === target ? node.initializer : undefined;
    if (ts.isPropertyDeclaration(node)) return `this.${textOf(node.name)}` === target ? node.initializer : undefined;
    const isAssignment = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    return isAssignment && textOf(node.left) === target ? node.right : undefined;
  };
  return nodes.flatMap((node) => storedBy(node) ?? []).find(isMade);
}

/** What `call` releases, if this file also acquires it. */
function releasedBy(call: TS.CallExpression, nodes: readonly TS.Node[]): Release | undefined {
  const name = calleeNameOf(call);
  const firstTwo = (each: TS.CallExpression): string => each.arguments.slice(0, 2).map(textOf).join();
  if (/^(removeEventListener|removeListener|off)$/.test(name) && call.arguments.length > 1) {
    const adders = nodes
      .filter(ts.isCallExpression)
      .filter((other) => /^(addEventListener|addListener|on)$/.test(calleeNameOf(other)));
    return adders.map(firstTwo).includes(firstTwo(call)) ? { kind: "listener", what: firstTwo(call) } : undefined;
  }
  if (STARTED_BY.has(name)) {
    const what = textOf(call.arguments[0]);
    const kind = name === "revokeObjectURL" ? "handle" : "timer";
    return calleeNameOf(makerOf(nodes, what)) === STARTED_BY.get(name) ? { kind, what } : undefined;
  }
  if (call.arguments.length > 0) return undefined;
  const receiver = ts.isPropertyAccessExpression(call.expression) ? textOf(call.expression.expression) : "";
  if (CLOSER.test(name) && receiver && makerOf(nodes, receiver)) {
    return { kind: name === "unsubscribe" ? "subscription" : "handle", what: receiver };
  }
  const callee = textOf(call.expression);
  return STOPPER.test(name) && makerOf(nodes, callee) ? { kind: "subscription", what: callee } : undefined;
}

/** Puts `by` in place of a range, and pads it so that nothing moves. */
function overwrite(text: string, start: number, end: number, by: string): string {
  const gap = text.slice(start, end).replaceAll(/./g, " ");
  return text.slice(0, start) + gap.replace(/^ +/, (spaces) => by + spaces.slice(by.length)) + text.slice(end);
}

export function releaseSites(name: string, text: string): ReleaseSite[] {
  const file = parseSourceFile(name, text, ts.ScriptTarget.Latest, true);
  const lineOf = (node: TS.Node): number => file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  const nodes: TS.Node[] = [];
  walk(file, (node) => nodes.push(node) > 0);

  const releases = nodes.filter(ts.isCallExpression).flatMap((call) => {
    const release = releasedBy(call, nodes);
    return release ? [{ ...release, call }] : [];
  });
  const sites = new Map<string, ReleaseSite>();
  for (const { kind, what, call } of releases) {
    const place = placeOf(call);
    if (!place || sites.has(what)) continue;
    const textWithout = releases
      .filter((each) => each.what === what)
      .reduceRight((code, each) => overwrite(code, each.call.getStart(), each.call.end, "void 0"), text);
    sites.set(what, { kind, what, place, line: lineOf(call), textWithout });
  }

  // `return store.subscribe(…)` is an effect's cleanup too.
  const returns = nodes.filter(isReturnOfEffect).filter(({ expression }) => SUBSCRIBER.test(calleeNameOf(expression)));
  const returned = returns.map((node): ReleaseSite => ({
    kind: "subscription",
    what: `return ${calleeNameOf(node.expression)}(…)`,
    place: "effect",
    line: lineOf(node),
    textWithout: overwrite(text, node.getStart(), node.getStart() + "return".length, ""),
  }));
  return [...sites.values(), ...returned];
}
