import type * as TS from "typescript";
import { ts } from "../../types/compiler.ts";
import type { Call } from "../../types/syntax/calls.ts";
import { memberOf } from "../../types/syntax/nodes.ts";
import { ASYNC_DISPOSE, DISPOSE, type Path, type ResourceKind } from "./kind.ts";
import { LISTENING } from "./vocabulary.ts";

/** The disposer that `value[key]` reads or a member `[key]` declares. Projects often keep the symbol in a constant. */
export function disposerOf(node: TS.Node): typeof DISPOSE | typeof ASYNC_DISPOSE | undefined {
  const key = ts.isElementAccessExpression(node)
    ? node.argumentExpression
    : ts.isComputedPropertyName(node)
      ? node.expression
      : undefined;
  const spelling = key && !ts.isStringLiteralLike(key) ? key.getText() : "";
  if (!/dispose/i.test(spelling)) return undefined;
  return /async/i.test(spelling) ? ASYNC_DISPOSE : DISPOSE;
}

/** The name of the member that `access` reads. */
export function memberName(access: TS.Node): string | undefined {
  return memberOf(access)?.name ?? disposerOf(access);
}

export function isDisposer(name: string | undefined): name is typeof DISPOSE | typeof ASYNC_DISPOSE {
  return name === DISPOSE || name === ASYNC_DISPOSE;
}

export function isCloser(kind: ResourceKind, method: string): boolean {
  return isDisposer(method) || kind.endedBy.methods?.includes(method) === true;
}

/** The call that releases `value`, as source text. `giver` is the object on which it was acquired. */
export function closingCall(
  { endedBy, closing }: ResourceKind,
  value: string,
  giver: string | undefined,
  optional = false,
): string {
  if (closing?.written) return writtenFor(closing.written, value);
  const [releaser] = endedBy.functions ?? [];
  const [method] = endedBy.methods ?? [];
  const [ownerMethod] = endedBy.ownerMethods ?? [];
  if (endedBy.calling) return `${value}${optional ? "?." : ""}()`;
  if (releaser) return `${releaser}(${value})`;
  if (method) {
    const access = isDisposer(method) ? method : accessText("", [method]);
    return `${value}${optional ? `?.${access.replace(/^\./, "")}` : access}()`;
  }
  const owner = giver ? `${giver}.` : "";
  return ownerMethod ? `${owner}${ownerMethod}(${value})` : `${owner}${endedBy.pairedMethods?.[0] ?? "release"}()`;
}

/** A call from the catalog, with `value` in the place of its `$`. */
export function writtenFor(template: string, value: string): string {
  return template.replaceAll("$", () => value);
}

/** The code that reads `path` from `base`. */
export function accessText(base: string, path: Path): string {
  return (
    base +
    path
      .map((key) => (/^\d+$/.test(key) ? `[${key}]` : /^[\w$]+$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`))
      .join("")
  );
}

/** Whether the catalog says that a method needs no open resource. */
export function worksWhenClosed({ methods }: ResourceKind, method?: string): boolean {
  const listed = methods?.workWhenClosed;
  return listed === "all" || (method !== undefined && listed?.includes(method) === true);
}

export function failsSafely({ methods }: ResourceKind, method?: string): boolean {
  const listed = methods?.failSafely;
  return listed === "all" || (method !== undefined && listed?.includes(method) === true);
}

/** A lock has no closer of its own: it is given up through a function, or on the object that it was taken from. */
export function isLock({ endedBy }: ResourceKind): boolean {
  return endedBy.calling === true || endedBy.pairedMethods !== undefined;
}

/** Whether a method, or a property, passes the duty to close on. */
export function isTakenOverBy({ methods }: ResourceKind, name: string, call: Call | undefined): boolean {
  const event =
    methods?.flowsOn && LISTENING.test(name) && call?.arguments?.length === 2 ? call.arguments[0] : undefined;
  const isIdle = !!event && ts.isStringLiteralLike(event) && !methods?.flowsOn?.includes(event.text);
  return methods?.takeOver?.includes(name) === true && !isIdle;
}
