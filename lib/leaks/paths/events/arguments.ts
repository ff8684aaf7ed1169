import type * as TS from "typescript";
import { importOf } from "../../../types/checker/origin.ts";
import { referencesTo } from "../../../types/checker/references.ts";
import { returnsPromise } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import {
  awaitOf,
  type Call,
  calleeName,
  isPromiseLink,
  methodCallOn,
  receiverOf,
  wrapped,
} from "../../../types/syntax/calls.ts";
import { nameOf } from "../../../types/syntax/nodes.ts";
import { contains } from "../../../types/syntax/scopes.ts";
import type { Conduct } from "../../catalog/catalog.ts";
import { behavesAs, keepsItOpen, optionOf } from "../../kinds/conduct.ts";
import { failsSafely } from "../../model/closers.ts";
import type { Path } from "../../model/kind.ts";
import type { Treatment } from "../../model/project.ts";
import { COLLECTING, HOOK, KEEPING, SETTLES } from "../../model/vocabulary.ts";
import { close } from "./emit.ts";
import type { Tracer } from "./event.ts";
import { isLeftEarly } from "./members.ts";
import { followWork } from "./pending-work.ts";

/** Follows a value that holds the resource at `path` into the call that it is an argument of. */
export function followArgument(tracer: Tracer, call: Call, argument: TS.Expression, path: Path): void {
  const { project, subject } = tracer;
  const { kind } = subject;
  const origin = importOf(project.checker, call.expression);
  const is = (conduct: Conduct): boolean => behavesAs(project.checker, call, conduct);
  const name = calleeName(call) ?? "";
  const closer = [...(kind.endedBy.functions ?? []), ...(kind.endedBy.ownerMethods ?? [])].find(
    (each) => each === name || each === origin?.path.at(-1),
  );
  if (closer && path.length === 0) return close(tracer, call, closer);
  if (kind.endedBy.calling && ts.isCallExpression(call) && isPromiseLink(call)) {
    return tracer.emit(call, { type: "handler", link: call, callback: argument });
  }
  if (origin && is("passOn")) {
    tracer.markSafe(awaitOf(call) ?? call);
    tracer.markSafe(call);
    return tracer.follow(call, path);
  }
  if (is("inspect") || origin?.path.join() === "expect") return;
  if (path.length === 0 && (is("close") ? !optionOf(call, "preventClose") : kind.endedBy.iterating && is("iterate")))
    return awaitOf(call) ? tracer.emit(call, { type: "close" }) : tracer.emit(call, { type: "keep" });
  if (!kind.isName && is("takeOver") && !keepsItOpen(call)) {
    if (ts.isReturnStatement(call.parent)) tracer.emit(call, { type: "detach", what: "value", expression: call });
    else if (kind.closing?.isOnce) tracer.emit(call, { type: "closeLater" }, "after");
    return tracer.emit(call, { type: "keep" });
  }
  if (kind.methods?.flowsOn && is("readThrough")) {
    tracer.markSafe(call);
    return tracer.emit(call, isReadToItsEnd(project.checker, call) ? { type: "keep" } : { type: "use", call });
  }
  // A wait for a stream fails only if the stream does.
  if (failsSafely(kind) && /^(once|finished)$/.test(name)) return tracer.markSafe(awaitOf(call) ?? call);
  if (is("borrow")) {
    tracer.emit(call, { type: "use", call });
    return followWork(tracer, call, false);
  }

  // Whatever its parameter's type says, `app.useAdapter(new Adapter())` is given one for good.
  if (argument === subject.start && receiverOf(call) && HOOK.test(name)) return tracer.emit(call, { type: "keep" });

  const treatment = project.treatmentOf(call, call.arguments?.indexOf(argument) ?? 0, kind, path);
  if (treatment.fate !== "unknown") return applyTreatment(tracer, call, treatment);
  if (COLLECTING.test(name)) return tracer.emit(call, { type: "keep", how: "stored" });
  const maySettle = kind.closing?.onFailure !== undefined && SETTLES.test(name);
  if (kind.endedBy.calling || maySettle || KEEPING.test(call.expression.getText()))
    return tracer.emit(call, { type: "keep" });
  tracer.emit(call, { type: "lend" });
  applyTreatment(tracer, call, treatment);
}

/** Whether nothing leaves a loop over the reader that a call gives, or closes it from one of its own listeners. */
function isReadToItsEnd(checker: TS.TypeChecker, reader: Call): boolean {
  const { parent } = wrapped(reader);
  const uses =
    ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) ? referencesTo(checker, parent.name) : [reader];
  const calls = uses.flatMap((use) => methodCallOn(use) ?? []);
  const listeners = calls.filter((call) => nameOf(call.arguments[0]) === "line");
  const closesEarly = (call: Call): boolean =>
    calleeName(call) === "close" && listeners.some((each) => contains(each, call));
  return !uses.some(isLeftEarly) && !calls.some(closesEarly);
}

function applyTreatment(tracer: Tracer, call: Call, { fate, needsItOpen, returnedAt }: Treatment): void {
  if (needsItOpen) tracer.emit(call, { type: "use", call });
  if (fate === "uses" || fate === "unknown") {
    if (needsItOpen || fate === "unknown") followWork(tracer, call, fate === "uses" && !tracer.subject.kind.inferred);
    if (!returnedAt) return;
    if (!needsItOpen) tracer.markSafe(call);
    return tracer.follow(call, returnedAt);
  }
  const awaited = awaitOf(call);
  const closesLater = fate !== "keeps" && !awaited && returnsPromise(tracer.project.checker, call);
  if (fate === "keeps" || closesLater) tracer.emit(call, { type: "keep" });
  else if (fate === "closes") tracer.emit(call, { type: "close" });
  else tracer.emit(awaited ?? call, { type: "close" }, "after");
}
