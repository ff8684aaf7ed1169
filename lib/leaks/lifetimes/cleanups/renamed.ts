import { ts } from "../../../types/compiler.ts";
import { namesWithin } from "../../../types/syntax/scopes.ts";
import type { Context } from "../../model/context.ts";
import { allMethodsOf, frameworkOf, unmountMethodsOf } from "../owners/objects.ts";
import { frameworksImportedBy } from "../owners/owner.ts";
import { methodAt } from "../values/holders.ts";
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
