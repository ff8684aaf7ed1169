import type * as TS from "typescript";
import { cachedBy } from "../../../types/cache.ts";
import { ts, tsutils } from "../../../types/compiler.ts";
import { projectFilesOf } from "../../../types/programs/project-files.ts";
import { hasBody } from "../../../types/syntax/calls.ts";
import { nameOfFunction } from "../../../types/syntax/functions.ts";
import { someNode } from "../../../types/syntax/nodes.ts";
import { containerOf, namesWithin } from "../../../types/syntax/scopes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import { LIVES_WITH_THE_APP, ROOT_COMPONENT_FILE } from "../../catalog/lifetimes/frameworks.ts";
import { disposerOf } from "../../model/closers.ts";
import { isInTest } from "../../model/tests.ts";
import { RUNS_ONCE } from "../../model/vocabulary.ts";
import { loopAround } from "../../paths/judge/process.ts";
import type { Context } from "../context.ts";
import type { Kept } from "../duties/duty.ts";
import type { Owner } from "../owners/owner.ts";
import { type Holder, lineageOf } from "../values/holders.ts";
import { fieldOf, stepOf } from "../values/places.ts";

/** Whether code that does not name a field may still end what it holds, or its object never ends at all. */
export function isOutOfSight(context: Context, kept: readonly Kept[], owner: Owner): boolean {
  if (owner.kind === "instance" && isSingleton(context, owner.holder)) return true;
  if (ROOT_COMPONENT_FILE.test(context.file.fileName)) return true;
  const around = ts.findAncestor(owner.node, ts.isClassLike);
  if (around && ts.getDecorators(around)?.some((each) => LIVES_WITH_THE_APP.test(each.getText()))) return true;
  return kept.some(({ place: { holder, path } }) => {
    if (!holder || !ts.isClassLike(holder)) return false;
    return lineageOf(context, holder).some(reachesAnyField) || isLeftToRelatives(context, holder, path[0] ?? "");
  });
}

/** `Object.values(this)`, `this[key]`, or a decorator that unsubscribes from whatever it finds. */
const reachesAnyField = cachedBy((holder: Holder): boolean => {
  const decorators = ts.isClassLike(holder) ? (ts.getDecorators(holder) ?? []) : [];
  if (decorators.some((each) => /^@\w*(unsub|destroy|dispos)/i.test(each.getText()))) return true;
  return someNode(holder, (node) => {
    if (!isThis(node)) return false;
    const { parent } = node;
    if (ts.isElementAccessExpression(parent)) return !stepOf(parent)?.startsWith("[") && !disposerOf(parent);
    return ts.isCallExpression(parent) && /^Object\.(values|entries)$/.test(parent.expression.getText());
  });
});

/** The ending may be in the subclass of an abstract class, or in a base class in a library. */
function isLeftToRelatives({ checker }: Context, holder: TS.ClassLikeDeclaration, name: string): boolean {
  const field = fieldOf(holder, name);
  if (name.startsWith("#") || (field && ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Private)) return false;
  if (tsutils.isModifierFlagSet(holder, ts.ModifierFlags.Abstract)) return true;
  const declarations = checker.getTypeAtLocation(holder).getProperty(name)?.declarations ?? [];
  return declarations.some((each) => each.getSourceFile().isDeclarationFile);
}

/** A class of which the program makes one instance, and keeps it for good. */
function isSingleton({ project }: Context, holder: Holder): boolean {
  if (!ts.isClassLike(holder)) return false;
  if (
    ts
      .getDecorators(holder)
      ?.some((each) => /^@(Injectable|Service|singleton|Controller|Module)\b/i.test(each.getText()))
  )
    return true;
  if (ts.isNewExpression(ts.findAncestor(holder.parent, (node) => !ts.isParenthesizedExpression(node)) ?? holder))
    return true;
  const name = holder.name?.text ?? "";
  const made = projectFilesOf(project.program)
    .filter(({ text }) => text.includes(`new ${name}`))
    .flatMap((file) => namesWithin(file, name))
    .flatMap(({ parent }) => (ts.isNewExpression(parent) && !isInTest(parent) ? parent : []));
  const isKeptForGood = (creation: TS.NewExpression): boolean => {
    const container = containerOf(creation);
    if (ts.isSourceFile(container) || (ts.isPropertyDeclaration(container) && container.parent === holder)) return true;
    const { parent } = creation;
    if (!ts.isBinaryExpression(parent) || loopAround(creation)) return false;
    const isSetUp = hasBody(container) && RUNS_ONCE.test(nameOfFunction(container) ?? "");
    return (made.length === 1 && isSetUp) || /instance|singleton|shared/i.test(parent.left.getText());
  };
  return made.length > 0 && made.every(isKeptForGood);
}
