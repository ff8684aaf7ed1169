import type * as TS from "typescript";
import type { Edit } from "../../../edits/text.ts";
import { GLOBAL } from "../../../types/checker/libraries.ts";
import { importOf } from "../../../types/checker/origin.ts";
import { ts } from "../../../types/compiler.ts";
import { isCall } from "../../../types/syntax/calls.ts";
import { giverOf } from "../../wording/paths.ts";
import { disposerIn, isAsyncMethod, valueTypes } from "../../kinds/type-shape.ts";
import { closingCall, isDisposer, writtenFor } from "../../model/closers.ts";
import { ASYNC_DISPOSE, DISPOSE, type ResourceKind } from "../../model/kind.ts";
import type { Project } from "../../model/project.ts";
import type { Acquisition } from "../../paths/sites/sites.ts";

export interface CloseCall {
  readonly text: string;
  readonly isAsync: boolean;
  /** The import that it needs. */
  readonly edits: readonly Edit[];
}

/** A call that closes `value` and compiles at `place`. */
export function closeCall(
  project: Project,
  resource: Acquisition,
  value: string,
  type: TS.Type | undefined,
  isNullable: boolean,
): CloseCall | undefined {
  const { kind } = resource;
  const [releaser] = kind.endedBy.functions ?? [];
  if (releaser) return functionCall(project, resource, releaser, value, isNullable);
  if (kind.closing?.written)
    return isNullable ? undefined : { text: closingCall(kind, value, undefined), isAsync: false, edits: [] };
  const [object] = type ? valueTypes(project.checker, type) : [];
  const isTyped = object !== undefined && !(object.flags & ts.TypeFlags.Any);
  const [method] = kind.endedBy.methods ?? [];
  if (!isTyped || method === undefined) {
    const form: ResourceKind = value === "" ? { endedBy: { pairedMethods: kind.endedBy.pairedMethods ?? [] } } : kind;
    return {
      text: closingCall(form, value, giverOf(resource), isNullable),
      isAsync: kind.closing?.isAsync === true,
      edits: [],
    };
  }
  // A wrapper may declare its result as a mere Disposable.
  for (const name of [method, DISPOSE, ASYNC_DISPOSE] as const) {
    const symbol = isDisposer(name) ? disposerIn(object, name) : object.getProperty(name);
    if (symbol)
      return {
        text: closingCall({ endedBy: { methods: [name] } }, value, undefined, isNullable),
        isAsync: isAsyncMethod(project, symbol),
        edits: [],
      };
  }
  return undefined;
}

/** `closeSync(fd)`, reached in the way that the acquiring function is. */
function functionCall(
  { checker }: Project,
  { site, kind }: Acquisition,
  name: string,
  value: string,
  isNullable: boolean,
): CloseCall | undefined {
  const callee = isCall(site) ? site.expression : undefined;
  const call = (text: string, ...edits: Edit[]): CloseCall => {
    const guard = isNullable ? `if (${value} != null) ` : "";
    const list = writtenFor(/\(.*/.exec(kind.closing?.written ?? "")?.[0] ?? "($)", value);
    return { text: `${guard}${text}${list}`, isAsync: kind.closing?.isAsync === true, edits };
  };
  const origin = callee && importOf(checker, callee);
  if (origin && ts.isPropertyAccessExpression(callee)) return call(`${callee.expression.getText()}.${name}`);
  if (origin?.module === GLOBAL || checker.resolveName(name, site, ts.SymbolFlags.Value, false)) return call(name);
  const specifier = callee && origin ? checker.getSymbolAtLocation(callee)?.declarations?.[0] : undefined;
  if (
    !specifier ||
    !ts.isImportSpecifier(specifier) ||
    specifier.parent.parent.parent.moduleSpecifier.getText().includes("./")
  )
    return undefined;
  const at = specifier.getStart();
  return call(name, { range: [at, at], text: `${name}, ` });
}
