import type * as TS from "typescript";
import { isStatic } from "../../types/class-syntax.ts";
import { ts } from "../../types/compiler.ts";
import { containerOf, namesWithin } from "../../types/references.ts";
import { nameOf, someNode } from "../../types/syntax.ts";
import { eventsOf } from "../events/collect.ts";
import type { Trail } from "../events/event.ts";
import { memberName } from "../model/closers.ts";
import { EVIDENCE } from "../model/evidence.ts";
import type { Path } from "../model/kind.ts";
import type { Project } from "../model/project.ts";
import type { Acquisition } from "../sites/sites.ts";
import { hasEffect } from "./leaks.ts";
import { endsWithParent } from "./parent.ts";

export interface UnclosedField {
  readonly project: Project;
  readonly resource: Acquisition;
  readonly owner: TS.ClassLikeDeclaration;
  readonly name: string;
  readonly path: Path;
}

/** The instance field that a resource is stored in, if nothing ever closes it or hands it on. */
export function unclosedFieldOf(project: Project, resource: Acquisition, trail: Trail): UnclosedField | undefined {
  const { kind, evidence } = resource;
  if (
    !EVIDENCE[evidence].isOwnedUnclosed ||
    kind.lifetime === "optional" ||
    kind.endedBy.awaiting ||
    kind.endedBy.pairedMethods
  )
    return undefined;
  const endings = trail.events.filter(({ effect }) => ["keep", "lend", "return", "using"].includes(effect.type));
  const [store] = endings;
  const field = store?.effect.type === "keep" ? store.effect.field : undefined;
  const owner = store && field && instanceOwner(store.at);
  if (!owner || endings.length > 1 || endsWithParent(project, resource, "field")) return undefined;

  const classes = withBases(project, owner);
  if (classes.some(enumeratesItsFields) || isLeftToSubclasses(project, owner, field.name)) return undefined;
  // Code beside the class can close a public field, too.
  const scopes = field.name.startsWith("#") ? [owner] : new Set(classes.map((each) => each.getSourceFile()));
  const isReleased = [...scopes]
    .flatMap((scope) => namesWithin(scope, field.name))
    .some((name) => isOfClass(project, name, classes) && releases(project, resource, name, field.path));
  return isReleased ? undefined : { project, resource, owner, ...field };
}

/** The class of which `this` is an instance at `node`. */
function instanceOwner(node: TS.Node): TS.ClassLikeDeclaration | undefined {
  let member = containerOf(node);
  while (ts.isArrowFunction(member)) member = containerOf(member);
  return ts.isClassElement(member) && ts.isClassLike(member.parent) && !isStatic(member) ? member.parent : undefined;
}

/** The class, then those of its bases that the program holds. */
function withBases({ checker }: Project, owner: TS.ClassLikeDeclaration): TS.ClassLikeDeclaration[] {
  const classes = new Set([owner]);
  for (const { heritageClauses } of classes) {
    const base = heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
    const declarations = base && checker.getTypeAtLocation(base.expression).getSymbol()?.declarations;
    for (const declaration of declarations?.filter(ts.isClassLike) ?? []) classes.add(declaration);
  }
  return [...classes];
}

/** `Object.values(this)` or `this[key]` may reach any field. */
function enumeratesItsFields(owner: TS.ClassLikeDeclaration): boolean {
  return someNode(owner, ({ kind, parent }) => {
    if (kind !== ts.SyntaxKind.ThisKeyword) return false;
    if (ts.isElementAccessExpression(parent)) return memberName(parent) === undefined;
    return ts.isCallExpression(parent) && /^Object\.(values|entries)$/.test(parent.expression.getText());
  });
}

/** The closing may be in code that we cannot see: the subclass of an abstract class, or a base class in a library. */
function isLeftToSubclasses({ checker }: Project, owner: TS.ClassLikeDeclaration, name: string): boolean {
  const declarations = checker.getTypeAtLocation(owner).getProperty(name)?.declarations ?? [];
  const isPrivate =
    name.startsWith("#") || declarations.some((each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Private);
  const isAbstract = (ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Abstract) !== 0;
  return (isAbstract && !isPrivate) || declarations.some((each) => each.getSourceFile().isDeclarationFile);
}

/** Another class in the file may have a field of the same name, unless it extends ours. */
function isOfClass(project: Project, name: TS.MemberName, classes: readonly TS.ClassLikeDeclaration[]): boolean {
  const { parent } = name;
  const isOnThis = ts.isPropertyAccessExpression(parent) && parent.expression.kind === ts.SyntaxKind.ThisKeyword;
  const owner = isOnThis ? instanceOwner(name) : undefined;
  return !owner || classes.includes(owner) || withBases(project, owner).some((base) => base === classes[0]);
}

function releases(project: Project, { kind }: Acquisition, name: TS.MemberName, path: Path): boolean {
  const { parent } = name;
  const isDestructured = ts.isBindingElement(parent) && nameOf(parent.propertyName ?? parent.name) === name.text;
  const source = isDestructured ? parent.parent.parent : undefined;
  const start =
    source && ts.isVariableDeclaration(source)
      ? source.initializer
      : ts.isPropertyAccessExpression(parent) && parent.name === name
        ? parent
        : undefined;
  if (!start) return false;
  const trail = eventsOf(project, {
    start,
    container: containerOf(start),
    kind,
    path: isDestructured ? [name.text, ...path] : path,
  });
  const isStoredBack = (event: Trail["events"][number]): boolean =>
    event.effect.type === "keep" && event.effect.field?.name === name.text;
  const events = trail.events.filter(
    (event) => !isStoredBack(event) && (event.effect.type !== "return" || event.effect.what === "value"),
  );
  return hasEffect({ ...trail, events }, "close", "keep", "lend", "using", "return", "rejection");
}
