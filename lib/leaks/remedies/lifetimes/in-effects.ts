// Endings in the cleanup of an effect, and in a component's unmount hook.
import type * as TS from "typescript";
import { type Edit, endWithComments } from "../../../edits/text.ts";
import { isCallable } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import { calleeName, type FunctionWithBody, hasBody, isAsync, statementsOf } from "../../../types/syntax/calls.ts";
import { returnStatementsOf } from "../../../types/syntax/functions.ts";
import { unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import type { Duty } from "../../lifetimes/duties/duty.ts";
import { conditionsOf } from "../../lifetimes/judge/conditions.ts";
import { hookOf, runsReturnedCleanup } from "../../lifetimes/owners/hooks.ts";
import type { OwnerOf } from "../../lifetimes/owners/owner.ts";
import { isAfterAnAwait } from "../../lifetimes/owners/set-up.ts";
import { writtenFor } from "../../model/closers.ts";
import { hasVersion } from "../../model/versions.ts";
import { isLastIn } from "../paths/safety.ts";
import { appendAfter, marginsAt } from "../paths/try-block.ts";
import { closureFor, type Ending, endingFor, statementFor } from "./ending.ts";
import { importingHook } from "./imports.ts";
import { addedTo } from "./placing.ts";
import { needsABrowser, startsAtEachResume } from "./timing.ts";
import { insertion, type Pen, replacement, statementOf } from "./writing.ts";

export function inReturnedCleanup(
  pen: Pen,
  duty: Duty,
  { node: effect, hook }: OwnerOf<"effect">,
  isRepeated: boolean,
): Edit[] | undefined {
  const { start } = duty;
  const isDirect = containerOf(start) === effect;
  const returns = returnStatementsOf(effect).filter(({ end }) => !isDirect || end > start.pos);
  if (isAsync(effect) || !ts.isBlock(effect.body) || returns.length > 1 || !runsReturnedCleanup(pen.context, hook))
    return undefined;
  const [exit] = returns;
  if (exit) return exit.expression && inReturned(pen, duty, exit, unwrap(exit.expression), isRepeated);
  if (hook.name === "ref" && actsOnNull(effect, start)) return undefined;

  const own = isDirect ? statementOf(duty)?.parent : undefined;
  const block = own && ts.isBlock(own) && isLastIn(effect, own) ? own : effect.body;
  const last = block.statements.at(-1);
  const ending = last && endingFor(pen, duty, { at: last, isRepeated });
  if (!ending) return undefined;
  const edits = [
    ...ending.edits,
    appendAfter(last, `return ${closureFor(ending, pen, last)}${pen.semicolon}`, pen.layout),
  ];
  const end = effect.body.statements.at(-1);
  const mustReturn =
    pen.isTypeScript && pen.context.project.program.getCompilerOptions().noImplicitReturns && block !== effect.body;
  return mustReturn && end ? [...edits, appendAfter(end, `return undefined${pen.semicolon}`, pen.layout)] : edits;
}

/** A ref callback that returns a cleanup is no longer called with `null`, so it must have done nothing then. */
function actsOnNull({ body }: FunctionWithBody, start: TS.Node): boolean {
  const [first, second] = statementsOf(body) ?? [];
  if (!first || !ts.isIfStatement(first) || first.elseStatement) return true;
  return contains(first, start)
    ? second !== undefined
    : !/^(\{\s*)?return;?(\s*\})?$/.test(first.thenStatement.getText());
}

function inReturned(
  pen: Pen,
  duty: Duty,
  exit: TS.Node,
  cleanup: TS.Expression,
  isRepeated: boolean,
): Edit[] | undefined {
  if (conditionsOf(exit).some((test) => !conditionsOf(duty.start).includes(test))) return undefined;
  const ending = endingFor(pen, duty, { at: hasBody(cleanup) ? cleanup.body : exit, isRepeated });
  if (!ending || hasBody(cleanup))
    return ending && hasBody(cleanup) ? addedTo(pen, cleanup, duty, ending, false) : undefined;
  if (!ts.isIdentifier(cleanup) || !isCallable(pen.context.checker, cleanup)) return undefined;
  const { outer, inner } = marginsAt(exit, pen.layout);
  return [
    ...ending.edits,
    replacement(
      cleanup,
      `() => {${inner}${statementFor(ending, pen)}${inner}${cleanup.text}()${pen.semicolon}${outer}}`,
    ),
  ];
}

/** A new statement after `after` that gives the cleanup to a hook. In `written`, `$` stands for the cleanup. */
function registering(
  pen: Pen,
  duty: Duty,
  after: TS.Node,
  written: string,
  imports: Edit[] | undefined,
  isRepeated: boolean,
): Edit[] | undefined {
  const ending =
    imports && !isAfterAnAwait(after) && !ts.isReturnStatement(after)
      ? endingFor(pen, duty, { at: after, isRepeated })
      : undefined;
  if (!imports || !ending) return undefined;
  const isSetApart =
    after !== statementOf(duty) && after.getText().includes("\n") && /\n\s*\n/.test(after.parent.getText());
  const end = endWithComments(after);
  const gap = (isSetApart ? pen.layout.lineEnd : "") + marginsAt(after, pen.layout).outer;
  return [
    ...imports,
    ...ending.edits,
    insertion(end, gap + writtenFor(written, closureFor(ending, pen, after)) + pen.semicolon),
  ];
}

/** The cleanups that the statements of a block give to one of `hooks`. */
function cleanupsIn(block: TS.Node, isHook: (name: string) => boolean): FunctionWithBody[] {
  return (statementsOf(block) ?? []).flatMap((statement) => {
    const call = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    const cleanup = call && ts.isCallExpression(call) && isHook(calleeName(call) ?? "") ? call.arguments[0] : undefined;
    return cleanup && hasBody(cleanup) ? cleanup : [];
  });
}

function joining(
  pen: Pen,
  duty: Duty,
  cleanup: FunctionWithBody | undefined,
  isRepeated: boolean,
  accepts: (ending: Ending) => boolean = () => true,
): Edit[] | undefined {
  const ending = cleanup && endingFor(pen, duty, { at: cleanup.body, isRepeated });
  return ending && accepts(ending) ? addedTo(pen, cleanup, duty, ending, false) : undefined;
}

export function inRegisteredCleanup(
  pen: Pen,
  duty: Duty,
  { node: effect, hook }: OwnerOf<"effect">,
  isRepeated: boolean,
): Edit[] | undefined {
  const statement = statementOf(duty);
  const { endedBy } = hook.effect ?? {};
  if (!statement || containerOf(statement) !== effect || typeof endedBy !== "object") return undefined;
  // A watcher that runs once is cleaned up as soon as it has run.
  if (hook.effect?.reruns && !hook.reruns) return undefined;
  const { parameterAt, hookSince } = endedBy;
  const given = effect.parameters[parameterAt ?? -1]?.name.getText();
  const [known] = cleanupsIn(statement.parent, (name) => name === given || name === endedBy.hook);
  if (known) return joining(pen, duty, known, isRepeated);
  if (given) return registering(pen, duty, statement, `${given}($)`, [], isRepeated);

  const hasHook =
    parameterAt !== 0 && (!hookSince || hasVersion(pen.context.file, hook.framework.libraries[0] ?? "", hookSince));
  if (hasHook && endedBy.hook)
    return registering(
      pen,
      duty,
      statement,
      `${endedBy.hook}($)`,
      importingHook(pen, endedBy.hook, hook.framework, statement),
      isRepeated,
    );
  const added = ["_value", "_previous"].slice(effect.parameters.length, parameterAt).concat("onCleanup").join(", ");
  const last = effect.parameters.at(-1);
  const isBare = !!last && last.getStart() === (isAsync(effect) ? -1 : effect.getStart());
  const edit = !last
    ? insertion(effect.parameters.pos, added)
    : isBare
      ? replacement(last, `(${last.getText()}, ${added})`)
      : insertion(last.end, `, ${added}`);
  return isAsync(effect) && last ? undefined : registering(pen, duty, statement, "onCleanup($)", [edit], isRepeated);
}

export function inUnmountHook(
  pen: Pen,
  duty: Duty,
  { node: component, framework }: OwnerOf<"component">,
  isRepeated: boolean,
): Edit[] | undefined {
  const { context } = pen;
  const body = hasBody(component) ? component.body : component;
  const statementAround = (node: TS.Node): TS.Node | undefined =>
    ts.findAncestor(node, ({ parent }) => parent === body);
  const withHook = (
    after: TS.Node | undefined,
    written: string | undefined,
    repeats = isRepeated,
  ): Edit[] | undefined =>
    after && written
      ? registering(
          pen,
          duty,
          after,
          written,
          importingHook(pen, written.replace(/\(.*/, ""), framework, after),
          repeats,
        )
      : undefined;
  if (framework.rerenders) {
    // Of what a render makes, only a ref is the same at the unmount.
    const ref =
      duty.family === "listener"
        ? undefined
        : duty.fate.kept.find(({ place }) => place.path.join() === "current")?.place.variable;
    return withHook(ref && statementAround(ref), framework.lastCleanup);
  }

  if (startsAtEachResume(context, duty.start, framework)) {
    const [pause] = cleanupsIn(body, (each) => !!framework.pauses?.names.includes(each));
    return (
      joining(pen, duty, pause, false, () => true) ??
      withHook(statementAround(duty.start), `${framework.pauses?.names[0] ?? ""}($)`, false)
    );
  }

  const [name = ""] = framework.unmountHooks ?? [];
  const [own, outermost] = [statementOf(duty), statementAround(duty.start)];
  const isDirect = containerOf(duty.start) === component;
  // Inside the same test, the hook keeps the start's condition.
  if (isDirect && own !== outermost) return withHook(own, `${name}($)`);
  const fitsAServer = (ending: Ending): boolean => isDirect || !framework.unmountsOnServer || !needsABrowser(ending);
  const [known] = cleanupsIn(
    body,
    (each) => !!framework.unmountHooks?.includes(each) && !framework.pauses?.names.includes(each),
  );
  const ending = outermost && endingFor(pen, duty, { at: outermost, isRepeated });
  const written = !ending || fitsAServer(ending) ? `${name}($)` : framework.lastCleanup;
  const isInMount = hookOf(context, containerOf(duty.start))?.runs === "mount";
  const isRef = hookOf(context, containerOf(duty.start))?.name === "ref";
  const { ownedBefore = "0" } = framework.refs ?? {};
  if (isRef)
    return hasVersion(context.file, framework.libraries[0] ?? "", ownedBefore)
      ? undefined
      : withHook(own, `${name}($)`);
  return (
    joining(pen, duty, known, isRepeated, fitsAServer) ??
    withHook(outermost, written) ??
    (isInMount ? withHook(own, `${name}($)`) : undefined)
  );
}
