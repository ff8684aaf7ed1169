import type { TSESLint } from "@typescript-eslint/utils";
import { isStackOverflow, TOO_DEEP } from "../errors/stack-overflow.ts";
import { calledThrough } from "./listeners.ts";
import { isRunByCommand } from "./notices.ts";

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

const abandoned = new WeakSet<object>();

/**
 * Starts a rule so that a stack overflow ends our checks of this file with a warning. ESLint would end its whole run.
 * The command needs no such help: it makes any failure an error of the file.
 */
export function survivingOverflow(context: Context, create: () => TSESLint.RuleListener): TSESLint.RuleListener {
  if (isRunByCommand(context)) return create();
  const { ast } = context.sourceCode;

  function attempt<Result>(step: () => Result): Result | undefined {
    try {
      return abandoned.has(ast) ? undefined : step();
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      abandoned.add(ast);
      process.emitWarning(`watertight could not finish checking ${context.filename}. ${TOO_DEEP}`, "WatertightWarning");
      return undefined;
    }
  }
  return calledThrough(attempt(create) ?? {}, (listener, node) => attempt(() => listener(node)));
}
