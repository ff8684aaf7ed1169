import type * as TS from "typescript";
import { referencesTo } from "../types/checker/references.ts";
import { ts } from "../types/compiler.ts";
import { isStatic } from "../types/syntax/classes.ts";
import { isOutsideClosures, memberOf, someNode } from "../types/syntax/nodes.ts";
import { isThis } from "../types/syntax/this-scope.ts";
import { observedByInitializers, preambleLength, weakest, type Offer } from "./initialization.ts";
import { commentsOf, commentsWithin } from "./member-text.ts";
import { fieldsOf, isParameterProperty, isPlainField, isPrivate, type Constructor } from "./members.ts";
import { haveSameType } from "./same-type.ts";

/** A parameter whose one use is `this.name = name`. */
export interface CopiedParameter {
  readonly parameter: TS.ParameterDeclaration;
  readonly field: TS.PropertyDeclaration;
  readonly copy: TS.Statement;
  readonly offer: Offer;
}

export function copiedParameters(checker: TS.TypeChecker, constructor: Constructor): CopiedParameter[] {
  const { parent: owner, body } = constructor;
  const fields = fieldsOf(owner);
  const parameters = new Map(constructor.parameters.map((each) => [each.name.getText(), each]));
  const observed = observedByInitializers(checker, owner);
  const isOverloaded = owner.members.filter(ts.isConstructorDeclaration).length > 1;

  const found: CopiedParameter[] = [];
  for (const copy of body.statements.slice(preambleLength(constructor) ?? Infinity)) {
    if (someNode(copy, ts.isReturnStatement, isOutsideClosures)) break;
    const name = copiedName(copy);
    const parameter = name === undefined ? undefined : parameters.get(name);
    const field = fields.get(name);
    if (name && parameter && field && ts.isPropertyDeclaration(field) && canMerge(checker, parameter, field)) {
      const offer = weakest(
        observed.offerFor(name),
        isOverloaded ? "suggestion" : "fix",
        offerToMerge(parameter, field, copy),
      );
      found.push({ parameter, field, copy, offer });
    }
    observed.add(copy);
  }
  return found;
}

/** The `name` of `this.name = name`. */
function copiedName(statement: TS.Statement): string | undefined {
  if (!ts.isExpressionStatement(statement) || !ts.isBinaryExpression(statement.expression)) return undefined;
  const { left, operatorToken, right } = statement.expression;
  if (operatorToken.kind !== ts.SyntaxKind.EqualsToken || !ts.isIdentifier(right)) return undefined;
  const target = memberOf(left);
  return target?.name === right.text && isThis(target.object) ? right.text : undefined;
}

function canMerge(checker: TS.TypeChecker, parameter: TS.ParameterDeclaration, field: TS.PropertyDeclaration): boolean {
  if (isParameterProperty(parameter) || parameter.dotDotDotToken || !ts.isIdentifier(parameter.name)) return false;
  if (isStatic(field) || !isPlainField(field)) return false;
  return referencesTo(checker, parameter.name).length === 1 && haveSameType(checker, parameter, field);
}

function offerToMerge(parameter: TS.ParameterDeclaration, field: TS.PropertyDeclaration, copy: TS.Statement): Offer {
  const { text } = field.getSourceFile();
  // Such a comment is about its own line, and so is one in the middle of the code that goes.
  const isDirective = ({ pos, end }: TS.CommentRange): boolean =>
    /@ts-(expect-error|ignore)/.test(text.slice(pos, end));
  if ([field, copy].some((node) => commentsOf(node).some(isDirective) || commentsWithin(node).length > 0))
    return "none";
  // `name?: T` and `name: T | undefined` hold the same values, but fit different interfaces.
  const changesShape = !parameter.questionToken !== !field.questionToken && !isPrivate(field);
  return field.initializer || changesShape ? "suggestion" : "fix";
}
