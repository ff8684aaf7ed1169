import type * as TS from "typescript";
import { awaitOf, type Call, calledDeclaration, calleeName, isPromiseLink, returnsPromise } from "../../types/calls.ts";
import { ts } from "../../types/compiler.ts";
import { GLOBAL, importOf, libraryOf } from "../../types/origin.ts";
import type { Path } from "../kind.ts";
import { type Treatment, treatmentOf } from "../ownership/parameter.ts";
import type { Tracer } from "./event.ts";
import { close, follow } from "./follow.ts";
import { keepsItOpen } from "./members.ts";
import { followWork } from "./pending-work.ts";

/** They look at a value, open or closed. */
const INSPECTORS =
  /^global (console\.\w+|JSON\.stringify|String|Boolean|Number|Object\.keys|expect|assert)$|^(console|assert(\/strict)?|util) |^\S+ expect$/;
/** They need it open, and leave it so. */
const FILE_FUNCTIONS = /^fs(\/promises)? /;
const WEB_BORROWERS =
  /^(encode|decode|drawImage|createPattern|createImageBitmap|VideoFrame|tex(Sub)?Image[23]D|copyExternalImageToTexture|writeBuffer)$/;
const PASSERS = /^global (Promise\.(all|resolve)|Object\.freeze)$/;
const COLLECTORS = /^(push|unshift|add|set)$/;
const KEEPERS =
  /\.(use|adopt|defer)$|(^|\.)#?_?(resolve|register|track|own|attach|add|set|store|put|enqueue)([A-Z]\w*)?$/;

/** Follows a value that holds the resource at `path` into the call that it is an argument of. */
export function followArgument(tracer: Tracer, call: Call, argument: TS.Expression, path: Path): void {
  const { project, subject } = tracer;
  const { kind } = subject;
  const origin = importOf(project.checker, call.expression);
  const qualified = origin ? `${origin.module} ${origin.path.join(".")}` : "";
  const name = calleeName(call) ?? "";
  const closer = [...(kind.functions ?? []), ...(kind.ownerMethods ?? [])].find(
    (each) => each === name || each === origin?.path.at(-1),
  );
  if (closer && path.length === 0) return close(tracer, call, closer);
  if (kind.callable && ts.isCallExpression(call) && isPromiseLink(call)) {
    return tracer.emit(call, { type: "handler", link: call, callback: argument });
  }
  if (PASSERS.test(qualified)) {
    tracer.markSafe(awaitOf(call) ?? call);
    tracer.markSafe(call);
    return follow(tracer, call, path);
  }
  if (INSPECTORS.test(qualified)) return;
  if (FILE_FUNCTIONS.test(qualified) && name.endsWith("Stream") && !keepsItOpen(call))
    return tracer.emit(call, { type: "keep" });
  if (FILE_FUNCTIONS.test(qualified) || isWebBorrower(tracer, call, name)) {
    tracer.emit(call, { type: "use", call });
    return followWork(tracer, call, false);
  }

  const treatment = treatmentOf(project, call, call.arguments?.indexOf(argument) ?? 0, kind, path);
  if (treatment.fate !== "unknown") return applyTreatment(tracer, call, treatment);
  if (COLLECTORS.test(name)) return tracer.emit(call, { type: "keep", how: "stored" });
  if (kind.callable || KEEPERS.test(call.expression.getText())) return tracer.emit(call, { type: "keep" });
  tracer.emit(call, { type: "lend" });
  applyTreatment(tracer, call, treatment);
}

function isWebBorrower({ project }: Tracer, call: Call, name: string): boolean {
  const declaration = WEB_BORROWERS.test(name) ? calledDeclaration(project.checker, call) : undefined;
  return declaration !== undefined && libraryOf(declaration) === GLOBAL;
}

function applyTreatment(tracer: Tracer, call: Call, { fate, needsItOpen, returnedAt }: Treatment): void {
  if (needsItOpen) tracer.emit(call, { type: "use", call });
  if (fate === "uses" || fate === "unknown") {
    if (needsItOpen || fate === "unknown") followWork(tracer, call, fate === "uses" && !tracer.subject.kind.inferred);
    if (!returnedAt) return;
    if (!needsItOpen) tracer.markSafe(call);
    return follow(tracer, call, returnedAt);
  }
  const awaited = awaitOf(call);
  const closesLater = fate !== "keeps" && !awaited && returnsPromise(tracer.project.checker, call);
  if (fate === "keeps" || closesLater) tracer.emit(call, { type: "keep" });
  else if (fate === "closes") tracer.emit(call, { type: "close" });
  else tracer.emit(awaited ?? call, { type: "close" }, "after");
}
