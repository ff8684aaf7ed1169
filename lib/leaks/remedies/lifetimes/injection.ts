// Remedies through what a class can inject in order to hear of its own end, as Angular's `DestroyRef`.
import type * as TS from "typescript";
import type { Edit } from "../../../edits/text.ts";
import { ts, tsutils } from "../../../types/compiler.ts";
import { containerOf, namesWithin } from "../../../types/syntax/scopes.ts";
import type { Duty } from "../../lifetimes/duties/duty.ts";
import type { OwnerOf } from "../../lifetimes/owners/owner.ts";
import { creationsOf } from "../../lifetimes/users/lasting.ts";
import { holderAt } from "../../lifetimes/values/holders.ts";
import { hasVersion } from "../../model/versions.ts";
import { appendAfter } from "../paths/try-block.ts";
import { closureFor, endingFor } from "./ending.ts";
import { withOperator } from "./house-style.ts";
import { importing, type Written } from "./imports.ts";
import { newField } from "./members.ts";
import { freeMemberName } from "./names.ts";
import { startsOnlyInABrowser } from "./timing.ts";
import { type Pen, statementOf } from "./writing.ts";

type Component = OwnerOf<"component">;

/** A stream ends by an operator. Anything else gets a callback, if the class has no teardown or that would run on a server. */
export function byEndSignal(pen: Pen, duty: Duty, owner: Component, isRepeated: boolean): Edit[] | undefined {
  const { framework, holder } = owner;
  const { endSignal } = framework;
  const { start } = duty;
  const isManaged =
    !!holder && ts.isClassLike(holder) && !!ts.getDecorators(holder) && holderAt(pen.context, start) === holder;
  if (!endSignal || !isManaged || !hasEndSignal(pen, owner)) return undefined;

  if (duty.family === "subscription" && duty.isObservable) {
    if (duty.fate.kept.some(({ inBag }) => inBag || owner.teardown)) return undefined;
    const home = containerOf(start);
    const signal =
      ts.isConstructorDeclaration(home) || ts.isPropertyDeclaration(home)
        ? { code: "", edits: [] }
        : signalOf(pen, owner, holder, start);
    const imports = importing(pen, endSignal.operator, [endSignal.operatorIn], start);
    const piped = signal && imports && withOperator(pen, start, `${endSignal.operator}(${signal.code})`);
    return piped ? [...signal.edits, ...imports, ...piped] : undefined;
  }
  const statement = statementOf(duty);
  const isWanted =
    startsOnlyInABrowser(pen.context, start) || (!owner.teardown && !!knownSignal(holder, endSignal.type));
  const signal = statement && isWanted && !isRepeated ? signalOf(pen, owner, holder, start) : undefined;
  const ending = signal && statement && endingFor(pen, duty, { at: statement });
  if (!ending) return undefined;
  const call = `${signal.code}.${endSignal.method}(${closureFor(ending, pen, statement)})${pen.semicolon}`;
  return [...signal.edits, ...ending.edits, appendAfter(statement, call, pen.layout)];
}

function hasEndSignal({ context: { file } }: Pen, { framework: { endSignal, libraries } }: Component): boolean {
  return (
    !!endSignal &&
    (namesWithin(file, endSignal.operator).length > 0 || hasVersion(file, libraries[0] ?? "", endSignal.since) === true)
  );
}

function knownSignal(holder: TS.ClassLikeDeclaration, type: string): string | undefined {
  const field = namesWithin(holder, type)
    .map((name) => ts.findAncestor(name, (node) => ts.isClassElement(node) || ts.isParameter(node)))
    .find((node) => node && (ts.isPropertyDeclaration(node) || ts.isParameterPropertyDeclaration(node, node.parent)));
  return field && (ts.isPropertyDeclaration(field) || ts.isParameter(field)) ? field.name.getText() : undefined;
}

/** The field that holds the signal: the class's own, an inherited one, or a new one. */
function signalOf(
  pen: Pen,
  { framework }: Component,
  holder: TS.ClassLikeDeclaration,
  user: TS.Node,
): Written | undefined {
  const type = framework.endSignal?.type ?? "";
  const usual = type.charAt(0).toLowerCase() + type.slice(1);
  const inherited = pen.context.checker.getTypeAtLocation(holder).getProperty(usual)?.valueDeclaration;
  const known =
    knownSignal(holder, type) ??
    (inherited && !tsutils.isModifierFlagSet(inherited, ts.ModifierFlags.Private) ? usual : undefined);
  if (known !== undefined) return { code: `this.${known}`, edits: [] };
  if (isMadeByHand(pen, holder)) return undefined;
  const name = freeMemberName(pen, [usual, `own${type}`], holder);
  const imports = [type, "inject"].map((each) => importing(pen, each, framework.libraries, holder));
  const field = newField(pen, holder, user, `${pen.isTypeScript ? "private readonly " : ""}${name} = inject(${type})`);
  return field && imports.every((each) => each !== undefined)
    ? { code: `this.${name}`, edits: [...imports.flat(), field] }
    : undefined;
}

/** `inject` throws where no injector makes the object, as in the tests beside it that say `new`. */
function isMadeByHand({ context: { file, project } }: Pen, holder: TS.ClassLikeDeclaration): boolean {
  const making = `new ${holder.name?.text ?? ""}(`;
  const tests = [".spec", ".test"].map((kind) => ts.sys.readFile(file.fileName.replace(/\.\w+$/, `${kind}$&`)));
  return tests.some((text) => text?.includes(making)) || creationsOf(project.program, holder).length > 0;
}
