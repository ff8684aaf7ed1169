import { nearMiss } from "../../../text/near-miss.ts";
import { ts } from "../../../types/compiler.ts";
import { isNamedInMarkup } from "../../../types/components/markup.ts";
import { type Call, calleeName } from "../../../types/syntax/calls.ts";
import { extendedBy } from "../../../types/syntax/classes.ts";
import { containerOf, namesWithin } from "../../../types/syntax/scopes.ts";
import type { Framework } from "../../catalog/lifetimes/frameworks.ts";
import type { Context } from "../../model/context.ts";
import { ENDS_SOMETHING } from "../../model/vocabulary.ts";
import { frameworksImportedBy } from "../owners/hooks.ts";
import { allMethodsOf, frameworkOf, teardownOf, unmountMethodsOf } from "../owners/objects.ts";
import { sourcesAround } from "../users/sources.ts";
import { type Holder, methodAt } from "../values/holders.ts";
import { type CleanupFault, replacing } from "./fault.ts";

/** Unmount methods under a name that the project's version of the framework does not call. */
export function renamedMethods(context: Context): CleanupFault[] {
  // Other libraries have methods of the same names, so the file must be the framework's.
  return frameworksImportedBy(context.file).flatMap((framework) => {
    const { from = [], to = [] } = framework.renamed ?? {};
    const counterparts = [...to, ...from];
    return [...from, ...to].flatMap((name, index) =>
      (context.file.text.includes(name) ? namesWithin(context.file, name) : []).flatMap((key): CleanupFault[] => {
        const method = methodAt(context, ts.isPropertyAssignment(key.parent) ? key.parent.initializer : key.parent);
        if (method?.key !== key || method.group || frameworkOf(context, method.holder) !== framework) return [];
        const right = counterparts[index] ?? "";
        const isCalled = unmountMethodsOf(context, framework).includes(name);
        const hasBoth = allMethodsOf(context, method.holder).some((each) => each.name === right);
        const isEmpty = ts.isBlock(method.body.body) && method.body.body.statements.length === 0;
        if (isCalled || hasBoth || isEmpty) return [];
        const data = { name, right, library: framework.libraries[0] ?? "" };
        return [{ node: key, messageId: "renamedMethod", data, suggestion: replacing(key, right) }];
      }),
    );
  });
}

/** A method that ends something, under a name that only resembles that of the unmount method which its component lacks. */
export function misnamedMethods(context: Context, calls: readonly Call[]): CleanupFault[] {
  const enders = calls.filter((call) => ENDS_SOMETHING.test(calleeName(call) ?? ""));
  return [...new Set(enders.map(containerOf))].flatMap((body): CleanupFault[] => {
    const method = methodAt(context, body);
    const { name, key, holder, group } = method ?? {};
    // Only a method that nothing in its file names is worth the questions.
    if (!name || !key || !holder || group || namesWithin(context.file, name).length > 1) return [];
    const framework = frameworkOf(context, holder);
    const { unmountMethods = [], mountMethods = [], updateMethods = [], mistakenNames } = framework ?? {};
    if (!framework || [...unmountMethods, ...mountMethods, ...updateMethods].includes(name)) return [];
    const isAlike = mistakenNames?.test(name) === true || nearMiss(name, unmountMethods) !== undefined;
    if (!isAlike || teardownOf(context, holder) || mayBeCalledElsewhere(context, holder, framework, name)) return [];
    const [right = ""] = unmountMethodsOf(context, framework);
    return [{ node: key, messageId: "misnamedMethod", data: { name, right }, suggestion: replacing(key, right) }];
  });
}

/** By a base class, a template, or any other file. */
function mayBeCalledElsewhere(
  { project, file }: Context,
  holder: Holder,
  { bases = [], madeWith }: Framework,
  name: string,
): boolean {
  const base = ts.isClassLike(holder) ? extendedBy(holder)?.expression.getText() : undefined;
  const isFrameworks = base === undefined || madeWith?.test(base) === true || bases.some((each) => base.endsWith(each));
  if (!ts.isClassLike(holder) || !isFrameworks) return !isFrameworks;
  const call = new RegExp(`[."']${name.replaceAll("$", "\\$")}\\b`);
  return (
    isNamedInMarkup(file, name) ||
    sourcesAround(project.program, file)
      .holding(name)
      .some(({ text }) => call.test(text))
  );
}
