import type * as TS from "typescript";
import { cachedBy } from "../../../types/cache.ts";
import { calledDeclaration } from "../../../types/checker/signatures.ts";
import { ts, tsutils } from "../../../types/compiler.ts";
import { type Call, type FunctionWithBody, implementationOf } from "../../../types/syntax/calls.ts";
import { namesWithin } from "../../../types/syntax/scopes.ts";
import { eventsOf } from "../events/collect.ts";
import type { Subject } from "../events/event.ts";
import { taggedOwnership } from "../../kinds/tags.ts";
import { valueTypes } from "../../kinds/type-shape.ts";
import { isCloser } from "../../model/closers.ts";
import type { Path, ResourceKind } from "../../model/kind.ts";
import type { Project, Treatment } from "../../model/project.ts";
import { track } from "../tracking/tracker.ts";
import { RecursiveCache } from "./recursive-cache.ts";

const UNKNOWN: Treatment = { fate: "unknown" };
const KEEPS: Treatment = { fate: "keeps" };

const treatmentsOf = cachedBy<Project, RecursiveCache<string, Treatment>>(
  () => new RecursiveCache<string, Treatment>({ fate: "uses" }, KEEPS),
);
const keyOfKind = cachedBy((kind: ResourceKind) => JSON.stringify(kind));

export function treatmentOf(project: Project, call: Call, index: number, kind: ResourceKind, path: Path): Treatment {
  const declaration = calledDeclaration(project.checker, call);
  if (!declaration || call.arguments?.slice(0, index).some(ts.isSpreadElement)) return UNKNOWN;
  if (declaration.type && ts.isTypePredicateNode(declaration.type)) return { fate: "uses" };
  const callee = implementationOf(declaration);
  const declared = parameterAt(declaration, index);
  for (const each of [declaration, callee ?? declaration]) {
    const own = parameterAt(each, index);
    const tagged = own && taggedOwnership(each, own);
    if (tagged) return tagged === "owning" ? KEEPS : { fate: "uses", needsItOpen: true };
  }
  if (declared && kind.inferred && hidesClosers(project, declared, kind, path)) return { fate: "uses" };
  const parameter = callee && parameterAt(callee, index);
  if (!parameter || parameter.dotDotDotToken) return UNKNOWN;
  if (ts.isParameterPropertyDeclaration(parameter, callee)) return KEEPS;
  if (isStub(callee, parameter)) return UNKNOWN;
  const key = [callee.getSourceFile().fileName, parameter.pos, keyOfKind(kind), ...path].join("\n");
  return treatmentsOf(project).get(key, () => summarise(project, { start: parameter, container: callee, kind, path }));
}

function parameterAt({ parameters }: TS.SignatureDeclaration, index: number): TS.ParameterDeclaration | undefined {
  const last = parameters.at(-1);
  const offset = parameters[0]?.name.getText() === "this" ? 1 : 0;
  return parameters[index + offset] ?? (last?.dotDotDotToken ? last : undefined);
}

/** A callee that takes the resource as some narrower interface, without a way to close it, cannot be its owner. */
function hidesClosers(
  { checker }: Project,
  parameter: TS.ParameterDeclaration,
  kind: ResourceKind,
  path: Path,
): boolean {
  const memberTypes = (type: TS.Type, key: string): TS.Type[] => {
    const property = type.getProperty(key);
    const member = property ? checker.getTypeOfSymbol(property) : type.getNumberIndexType();
    return member ? valueTypes(checker, member) : [];
  };
  const declared = parameter.dotDotDotToken ? [] : valueTypes(checker, checker.getTypeAtLocation(parameter));
  const types = path.reduce((outer, key) => outer.flatMap((type) => memberTypes(type, key)), declared);
  const hides = (type: TS.Type): boolean =>
    tsutils.isObjectType(type) &&
    type.getProperties().length > 0 &&
    !type.getProperties().some(({ name }) => /^__@(async)?dispose@/i.test(name) || isCloser(kind, name));
  return types.length > 0 && types.every(hides);
}

/** A method that ignores its parameter is there to be overridden. */
function isStub(callee: FunctionWithBody, { name }: TS.ParameterDeclaration): boolean {
  if (namesWithin(callee.body, "arguments").length > 0) return true;
  return ts.isMethodDeclaration(callee) && ts.isIdentifier(name) && namesWithin(callee.body, name.text).length === 0;
}

function summarise(project: Project, subject: Subject & { container: FunctionWithBody }): Treatment {
  const trail = eventsOf(project, subject);
  const effects = trail.events.map(({ effect }) => effect);
  const has = (...types: string[]): boolean => effects.some(({ type }) => types.includes(type));
  const returns = effects.filter((effect) => effect.type === "return");
  const needsItOpen = has("use");
  if (has("keep", "blur") || returns.some(({ what }) => what === "closure")) return KEEPS;
  if (!has("close", "using")) {
    return {
      fate: has("lend") ? "unknown" : "uses",
      needsItOpen,
      returnedAt: returns.find(({ what }) => what === "value")?.path,
    };
  }
  const tracking = subject.container.asteriskToken ? undefined : track(project, subject, trail);
  if (!tracking || returns.some(({ what }) => what === "value") || tracking.leaks.some(({ threw }) => !threw))
    return KEEPS;
  if (tracking.leaks.length === 0) return { fate: "closes", needsItOpen };
  // A plain call before the close is no reason to report the caller.
  const canFail = tracking.leaks.some(
    ({ threw }) => threw && (ts.isAwaitExpression(threw) || ts.isThrowStatement(threw)),
  );
  return canFail ? { fate: "closesOnSuccess", needsItOpen } : KEEPS;
}
