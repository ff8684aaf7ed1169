import type * as TS from "typescript";
import { referencesTo, variableOf } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import { calleeName, isCall, methodCallOn, receiverOf, withoutAwait } from "../../../types/syntax/calls.ts";
import { memberOf, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf, isAssignment, namesWithin, scopeOf, writerOf } from "../../../types/syntax/scopes.ts";
import { isDisposer, memberName } from "../../model/closers.ts";
import { isOwned } from "../../model/evidence.ts";
import { CREATING } from "../../model/vocabulary.ts";
import type { Project } from "../../model/project.ts";
import type { Acquisition } from "../sites/sites.ts";
import { runnerCallbackAround } from "../../model/tests.ts";

/**
 * Whether the object that gave the resource out answers for it, as a browser does for its pages. It does if it is
 * closed in view, or was itself acquired here: then its own leak is the one to report.
 */
export function endsWithParent(
  project: Project,
  { start, kind }: Acquisition,
  keptIn: "local" | "field" | "dropped",
): boolean {
  if (!ts.isCallExpression(start)) return false;
  // Dropping the result of `subscriptions.on(…)` leaves it to `subscriptions`.
  const isChild =
    kind.endedBy.parent ?? (kind.inferred === true && (keptIn === "dropped" || CREATING.test(calleeName(start) ?? "")));
  const parent = isChild ? receiverOf(start) : undefined;
  return (
    parent !== undefined &&
    isShortLived(project, parent, keptIn === "field" || (keptIn === "dropped" && kind.inferred === true), 0)
  );
}

function isShortLived(project: Project, value: TS.Expression, anywhereInFile: boolean, hops: number): boolean {
  const node = withoutAwait(value);
  if (isCall(node)) {
    // `client.db()` is no resource, but its client may be.
    const receiver = receiverOf(node);
    const verdict = project.resultOf(node);
    return (
      (isOwned(verdict) && !verdict[0].kind.closing?.sparesChildren) ||
      (receiver !== undefined && isShortLived(project, receiver, anywhereInFile, hops))
    );
  }
  const member = memberOf(node);
  if (member) {
    const scope = anywhereInFile ? node.getSourceFile() : containerOf(node);
    return namesWithin(scope, member.name).some(({ parent }) => isClosed(parent));
  }
  const variable = variableOf(project.checker, node);
  if (!variable || hops > 4) return false;
  // A test runner closes the fixtures that it gives a test.
  if (ts.isBindingElement(variable.parent) && runnerCallbackAround(variable)?.callback === scopeOf(variable.parent))
    return true;
  // A parent at module level outlives the calls of any function.
  if (ts.isSourceFile(containerOf(variable)) && !ts.isSourceFile(containerOf(node))) return false;
  const references = referencesTo(project.checker, variable);
  const values = [variable, ...references].flatMap((name) => {
    const writer = writerOf(name);
    return (
      (writer &&
        (isAssignment(writer) ? writer.right : ts.isVariableDeclaration(writer) ? writer.initializer : undefined)) ??
      []
    );
  });
  return (
    references.some(isClosed) || values.some((each) => isShortLived(project, unwrap(each), anywhereInFile, hops + 1))
  );
}

function isClosed(value: TS.Node): boolean {
  const call = methodCallOn(value);
  const name = call && memberName(unwrap(call.expression));
  return isDisposer(name) || /^(close|closing|dispose)$/.test(name ?? "");
}
