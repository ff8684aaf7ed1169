import type * as TS from "typescript";
import { functionOf } from "../../../types/checker/definition.ts";
import { ts } from "../../../types/compiler.ts";
import { calleeName, type FunctionWithBody, hasBody, receiverOf } from "../../../types/syntax/calls.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import { registrationNamed } from "../../catalog/lifetimes/registrations.ts";
import { type Context, memoized } from "../../model/context.ts";
import { workAround } from "./promises.ts";

/** The events with which a connection, a request or a scope tells of its end. */
const END_EVENT = /^(close|disconnect|\$destroy)$/;

/**
 * The teardown of a function that sets something up and leaves closures behind: the handler for the end of a connection
 * or scope that it is given, or a function inside it that is named as one.
 */
export const sessionEndOf = memoized<TS.Node, FunctionWithBody | undefined>((context, session) => {
  if (!hasBody(session) || !ts.isBlock(session.body) || workAround(session.body)) return undefined;
  const given = session.parameters.map(({ name }) => name.getText());
  for (const statement of session.body.statements) {
    if (
      ts.isFunctionDeclaration(statement) &&
      hasBody(statement) &&
      /^(destroy|dispose|tear[dD]own)$/.test(statement.name?.text ?? "")
    )
      return statement;
    const call = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    if (!call || !ts.isCallExpression(call) || !registrationNamed(calleeName(call) ?? "")) continue;
    const [event, handler] = call.arguments;
    const isEnd = event && ts.isStringLiteralLike(event) && END_EVENT.test(event.text);
    const end =
      isEnd && handler && given.includes(receiverOf(call)?.getText() ?? "") && functionOf(context.checker, handler);
    if (end && contains(session, end)) return end;
  }
  return undefined;
}, undefined);

export function endsASession(context: Context, body: TS.Node): boolean {
  return !ts.isSourceFile(body) && sessionEndOf(context, containerOf(body)) === body;
}
