// Endings in the teardown of a class or an object.
import type { Edit } from "../../../edits/text.ts";
import { libraryOf } from "../../../types/checker/libraries.ts";
import { givesPromise } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import { isCall } from "../../../types/syntax/calls.ts";
import { extendedBy } from "../../../types/syntax/classes.ts";
import { contains } from "../../../types/syntax/scopes.ts";
import type { Framework } from "../../catalog/lifetimes/frameworks.ts";
import type { Duty } from "../../lifetimes/duties/duty.ts";
import { unmountMethodsOf } from "../../lifetimes/owners/objects.ts";
import type { OwnerOf } from "../../lifetimes/owners/owner.ts";
import { type Holder, lineageOf } from "../../lifetimes/values/holders.ts";
import { marginsAt } from "../paths/try-block.ts";
import { type Ending, endingFor, statementFor } from "./ending.ts";
import { headOfMethod, implementing, lifeCycleMember, methodAfter } from "./members.ts";
import { addedTo } from "./placing.ts";
import { browserTestsOf, needsABrowser, startsOnlyInABrowser } from "./timing.ts";
import { hasFlag, isVisibleAt, type Pen } from "./writing.ts";

type Holding = OwnerOf<"object" | "component">;

export function inTeardown(pen: Pen, duty: Duty, owner: Holding, isRepeated: boolean): Edit[] | undefined {
  const { teardown, holder, node } = owner;
  const isOwn = teardown?.body.getSourceFile() === pen.context.file && contains(node, teardown.body);
  const isPause = owner.kind === "component" && !!owner.framework.pauses?.names.includes(teardown?.name ?? "");
  const ending = endingFor(pen, duty, { at: isOwn ? teardown.body.body : node, holder, isRepeated });
  const guarded = ending && keptFromServers(pen, duty, owner, ending);
  if (!guarded || isPause) return undefined;
  return isOwn
    ? addedTo(pen, teardown.body, duty, guarded, true)
    : holder && inNewMethod(pen, duty, owner, holder, guarded);
}

/** A teardown may run where the start did not. It gets the start's test, if that is one plain `if`. */
function keptFromServers(pen: Pen, { start }: Duty, owner: Holding, ending: Ending): Ending | undefined {
  const isAlwaysInBrowser = owner.kind === "component" && !owner.framework.unmountsOnServer;
  if (isAlwaysInBrowser || !needsABrowser(ending) || !startsOnlyInABrowser(pen.context, start)) return ending;
  const [test, other] = browserTestsOf(pen.context, start);
  const isAround = !!test && ts.isIfStatement(test.parent) && contains(test.parent.thenStatement, start);
  if (
    !isAround ||
    other ||
    ending.code.startsWith("if ") ||
    test.getText().includes("\n") ||
    !isVisibleAt(pen, test, owner.node)
  )
    return undefined;
  return { ...ending, code: `if (${test.getText()}) ${ending.code}` };
}

function inNewMethod(pen: Pen, duty: Duty, owner: Holding, holder: Holder, ending: Ending): Edit[] | undefined {
  const framework = owner.kind === "component" ? owner.framework : undefined;
  const name = framework ? unmountMethodsOf(pen.context, framework)[0] : owner.teardown?.name;
  const member = lifeCycleMember(holder, framework ?? {}, duty.start);
  const inherited = name === undefined ? undefined : inheritedCall(pen, holder, name, framework);
  if (!member || name === undefined || !inherited) return undefined;
  const { outer, inner } = marginsAt(member, pen.layout);
  const lines = [statementFor(ending, pen), ...(inherited.code ? [inherited.code + pen.semicolon] : [])];
  const method = `${headOfMethod(pen, holder, name, inherited.overrides)} {${lines.map((line) => inner + line).join("")}${outer}}`;
  const { unmountInterface, libraries: [library = ""] = [] } = framework ?? {};
  const declared =
    unmountInterface && ts.isClassLike(holder) && !inherited.overrides
      ? implementing(pen, holder, unmountInterface, library)
      : [];
  return [...declared, ...ending.edits, methodAfter(pen, member, method)];
}

/** How a new method runs the one that it hides. Undefined where that takes or gives something. */
function inheritedCall(
  pen: Pen,
  holder: Holder,
  name: string,
  framework: Framework | undefined,
): { code: string; overrides: boolean } | undefined {
  const { checker } = pen.context;
  const base = ts.isClassLike(holder) ? extendedBy(holder)?.expression : undefined;
  // Vue runs the hooks of a base and of mixins by itself.
  if (!base || framework?.methodGroups) return framework && { code: "", overrides: false };
  const method = checker.getTypeAtLocation(holder).getProperty(name);
  if (method) {
    const { valueDeclaration: declaration } = method;
    const isOptional = (method.flags & ts.SymbolFlags.Optional) !== 0;
    const [signature] = checker.getTypeOfSymbol(method).getNonNullableType().getCallSignatures();
    const isPlain = signature?.parameters.length === 0 && !givesPromise(signature);
    if (
      !declaration ||
      ts.isPropertyDeclaration(declaration) ||
      !isPlain ||
      ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
    )
      return undefined;
    const isOnlyDeclared = isOptional && libraryOf(declaration) !== undefined;
    return { code: isOnlyDeclared ? "" : `super.${name}${isOptional ? "?." : ""}()`, overrides: true };
  }
  const isSeenWhole = lineageOf(pen.context, holder).every((each) => {
    const clause = ts.isClassLike(each) ? extendedBy(each) : undefined;
    return (
      !clause ||
      (!hasFlag(checker.getTypeAtLocation(clause.expression), ts.TypeFlags.Any) && !isCall(clause.expression))
    );
  });
  const isBare =
    /^(HTML\w*Element)$/.test(base.getText()) ||
    !!framework?.bases?.some((each) => base.getText().replace(/^\w+\./, "") === each);
  if (isBare || isSeenWhole) return { code: "", overrides: false };
  if (pen.isTypeScript && !hasFlag(checker.getTypeAtLocation(base), ts.TypeFlags.Any))
    return { code: "", overrides: false };
  const startsTheBase = (framework?.mountMethods ?? []).some((each) => holder.getText().includes(`super.${each}(`));
  return { code: `super.${name}${startsTheBase && framework?.remounts ? "" : "?."}()`, overrides: false };
}
