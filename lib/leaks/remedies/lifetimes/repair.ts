import type * as TS from "typescript";
import type { Layout } from "../../../edits/layout.ts";
import type { Edit } from "../../../edits/text.ts";
import { ts } from "../../../types/compiler.ts";
import { hasBody, isAsync } from "../../../types/syntax/calls.ts";
import { isLastIn, returnStatementsOf } from "../../../types/syntax/functions.ts";
import { isOutsideClosures, someNode, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import type { Framework } from "../../catalog/lifetimes/frameworks.ts";
import type { Duty } from "../../lifetimes/duties/duty.ts";
import type { Leak } from "../../lifetimes/judge/leak.ts";
import { hookOf } from "../../lifetimes/owners/hooks.ts";
import { unmountMethodsOf } from "../../lifetimes/owners/objects.ts";
import type { Owner } from "../../lifetimes/owners/owner.ts";
import type { Context } from "../../model/context.ts";
import { appendAfter, marginsAt } from "../paths/try-block.ts";
import { repairDeadline } from "./deadline.ts";
import { type Ending, endingOf, statementOf } from "./ending.ts";
import { firstLineOf, importing, insertion, type Pen, penFor } from "./writing.ts";

/** The edit that a person would write, where the code leaves one obvious place for it. */
export function repairOf(context: Context, leak: Leak, layout: Layout): Edit[] | undefined {
  const pen = penFor(context, layout, leak.duty.start);
  // We know what a helper does, but not what its project would undo that with.
  const isIndirect =
    leak.duty.family === "timer" ? leak.duty.wrapped : leak.duty.family === "listener" && leak.duty.listener.helper;
  if (isIndirect || leak.signs.some(({ name }) => name === "endsTooLate" || name === "endsTooEarly")) return undefined;
  if (leak.problem === "outlivesPromise") return repairDeadline(pen, leak);
  if (leak.problem !== "outlivesOwner") return undefined;
  const { duty, owner } = leak;
  if (owner.kind === "instance" || owner.kind === "session") return undefined;
  if (owner.kind === "effect")
    return owner.hook.effect?.endedBy === "returning"
      ? inCleanup(pen, duty, owner)
      : inRegisteredCleanup(pen, duty, owner);
  if (owner.teardown) return inTeardown(pen, duty, owner);
  if (owner.kind === "object") return undefined;
  return owner.holder ? inNewMethod(pen, duty, owner) : inUnmountHook(pen, duty, owner);
}

type OwnerOf<Kind extends Owner["kind"]> = Extract<Owner, { kind: Kind }>;

function statementFor({ code, isAsync: isPromise }: Ending, { semicolon }: Pen, within?: TS.Node): string {
  return `${isPromise ? (within && isAsync(within) ? "await " : "void ") : ""}${code}${semicolon}`;
}

/** A cleanup must return nothing, and most endings give something. */
function closureFor(ending: Ending, pen: Pen, beside: TS.Node): string {
  if (/^(\w+\.)*(clear|cancel|removeEventListener)\w*\(/.test(ending.code)) return `() => ${ending.code}`;
  const { outer, inner } = marginsAt(beside, pen.layout);
  return `() => {${inner}${statementFor(ending, pen)}${outer}}`;
}

function inCleanup(pen: Pen, duty: Duty, { node: effect }: OwnerOf<"effect">): Edit[] | undefined {
  const { start } = duty;
  const isDirect = containerOf(start) === effect;
  const returns = returnStatementsOf(effect).filter(({ end }) => !isDirect || end > start.pos);
  if (isAsync(effect) || !ts.isBlock(effect.body) || returns.length > 1) return undefined;
  const [exit] = returns;
  if (exit) {
    const cleanup = exit.expression && unwrap(exit.expression);
    const ending = cleanup && hasBody(cleanup) && endingOf(pen, duty, { at: cleanup.body });
    return ending ? [...ending.edits, ...firstLineOf(cleanup, statementFor(ending, pen), pen)] : undefined;
  }
  const own = isDirect ? statementOf(duty)?.parent : undefined;
  const last = (own && ts.isBlock(own) && isLastIn(effect, own) ? own : effect.body).statements.at(-1);
  const ending = last && endingOf(pen, duty, { at: last });
  return (
    ending && [
      ...ending.edits,
      appendAfter(last, `return ${closureFor(ending, pen, last)}${pen.semicolon}`, pen.layout),
    ]
  );
}

/** A framework knows which component or effect is meant only until the first `await`. */
function isBeforeAnyAwait(statement: TS.Node): boolean {
  const isEarlier = (node: TS.Node): boolean => ts.isAwaitExpression(node) && node.pos < statement.end;
  const container = containerOf(statement);
  return !someNode(hasBody(container) ? container.body : container, isEarlier, isOutsideClosures);
}

function registering(
  pen: Pen,
  duty: Duty,
  after: TS.Node,
  call: (closure: string) => string,
  imports: Edit[] | undefined,
): Edit[] | undefined {
  const ending = imports && isBeforeAnyAwait(after) ? endingOf(pen, duty, { at: after }) : undefined;
  return (
    ending && [
      ...(imports ?? []),
      ...ending.edits,
      appendAfter(after, call(closureFor(ending, pen, after)) + pen.semicolon, pen.layout),
    ]
  );
}

function inRegisteredCleanup(pen: Pen, duty: Duty, { node: effect, hook }: OwnerOf<"effect">): Edit[] | undefined {
  const statement = statementOf(duty);
  const endedBy = hook.effect?.endedBy;
  if (!statement || containerOf(statement) !== effect || typeof endedBy !== "object") return undefined;
  const given = effect.parameters[endedBy.parameterAt ?? -1]?.name.getText();
  const canTakeIt = endedBy.parameterAt === 0 && effect.parameters.length === 0;
  const name = given ?? (canTakeIt ? "onCleanup" : endedBy.hook);
  if (name === undefined) return undefined;
  const edits = given
    ? []
    : canTakeIt
      ? [insertion(effect.parameters.pos, name)]
      : importing(pen, name, hook.framework, statement);
  return registering(pen, duty, statement, (closure) => `${name}(${closure})`, edits);
}

function inUnmountHook(pen: Pen, duty: Duty, { node: component, framework }: OwnerOf<"component">): Edit[] | undefined {
  const statementAround = (node: TS.Node | undefined): TS.Node | undefined =>
    node &&
    ts.findAncestor(node, ({ parent }) => parent === component || (hasBody(component) && parent === component.body));
  if (framework.rerenders) {
    const variable = duty.fate.kept.find(({ place }) => place.path.length > 0)?.place.variable;
    const after = variable && contains(component, variable) ? statementAround(variable) : undefined;
    return (
      after &&
      registering(
        pen,
        duty,
        after,
        (closure) => `useEffect(() => ${closure}, [])`,
        importing(pen, "useEffect", framework, after),
      )
    );
  }
  const [name] = framework.unmountHooks ?? [];
  const [outermost, own] = [statementAround(duty.start), statementOf(duty)];
  const isInMount = hookOf(pen.context, containerOf(duty.start))?.runs === "mount";
  // Names that are new must be declared where the hook can see them.
  for (const after of [outermost, isInMount || containerOf(duty.start) === component ? own : undefined]) {
    const edits =
      name &&
      after &&
      !ts.isReturnStatement(after) &&
      registering(pen, duty, after, (closure) => `${name}(${closure})`, importing(pen, name, framework, after));
    if (edits) return edits;
  }
  return undefined;
}

function inTeardown(pen: Pen, duty: Duty, owner: OwnerOf<"object" | "component">): Edit[] | undefined {
  const { teardown, holder, node } = owner;
  if (!teardown || teardown.body.getSourceFile() !== pen.context.file || !contains(node, teardown.body))
    return undefined;
  if (owner.kind === "component" && startsOnlyOnce(duty, owner.framework)) return undefined;
  const ending = endingOf(pen, duty, { at: teardown.body.body, holder });
  return ending && [...ending.edits, ...firstLineOf(teardown.body, statementFor(ending, pen, teardown.body), pen)];
}

/** What a constructor starts would be missing after the next mount. */
function startsOnlyOnce({ start }: Duty, { remounts }: Framework): boolean {
  const container = containerOf(start);
  return remounts === true && (ts.isConstructorDeclaration(container) || ts.isPropertyDeclaration(container));
}

function inNewMethod(pen: Pen, duty: Duty, { holder, framework }: OwnerOf<"component">): Edit[] | undefined {
  const name = unmountMethodsOf(pen.context, framework)[0];
  const member = ts.findAncestor(duty.start, ({ parent }) => parent === holder);
  if (!holder || !member || !name || startsOnlyOnce(duty, framework)) return undefined;
  // A base class in a library has one, which ours would hide.
  if (
    pen.context.checker.getTypeAtLocation(holder).getProperty(name)?.valueDeclaration?.kind ===
    ts.SyntaxKind.MethodDeclaration
  )
    return undefined;
  const ending = endingOf(pen, duty, { at: holder, holder });
  const { outer, inner } = marginsAt(member, pen.layout);
  const gap = ts.isClassLike(holder) ? pen.layout.lineEnd + outer : `,${outer}`;
  return (
    ending && [...ending.edits, insertion(member.end, `${gap}${name}() {${inner}${statementFor(ending, pen)}${outer}}`)]
  );
}
