import type * as TS from "typescript";
import { cachedBy, cachedPerChecker, remember } from "../../types/cache.ts";
import { importOf } from "../../types/checker/origin.ts";
import { declarationOf } from "../../types/checker/symbols.ts";
import { referencesTo } from "../../types/checker/references.ts";
import { ts } from "../../types/compiler.ts";
import { callOf, calleeName, hasBody, receiverOf, statementsOf } from "../../types/syntax/calls.ts";
import { isLogical } from "../../types/syntax/expressions.ts";
import { memberOf, nameOf, someNode, walk } from "../../types/syntax/nodes.ts";
import { contains } from "../../types/syntax/scopes.ts";
import { functionNameOf } from "../components.ts";
import { type Feature, featureOf, isReactModule } from "../features.ts";
import { isAtLeast } from "../support.ts";

/** What a condition asks about React: whether it has a feature, or which version it is. */
type Question = Feature | "version";

/** How many constants and helpers are followed, from a condition to React or from a use to a condition. */
const MAX_HOPS = 4;

/** Whether a use of `feature` runs only after the code has asked what its React can do. */
export function isGuarded(checker: TS.TypeChecker, use: TS.Node, feature: Feature, hops = 0): boolean {
  const settles = (test: TS.Node): boolean =>
    questionsIn(checker, test, 0).some((question) => answers(question, feature));
  for (let node = use; !ts.isSourceFile(node); node = node.parent) {
    const { parent } = node;
    const condition = conditionOver(node);
    if (condition && settles(condition)) return true;
    if (exitsIn(checker, parent).some((exit) => exit.end <= node.pos && settles(exit.expression))) return true;
    if (ts.isTryStatement(parent) && parent.catchClause && loadsReact(parent.tryBlock)) return true;
    if (hops < MAX_HOPS && hasBody(node) && isOnlyUsedUnderGuard(checker, node, feature, hops)) return true;
  }
  return false;
}

const guardsByFeature = cachedPerChecker<TS.Node, Map<Feature, boolean>>(() => new Map());

function isOnlyUsedUnderGuard(
  checker: TS.TypeChecker,
  helper: TS.FunctionLikeDeclaration,
  feature: Feature,
  hops: number,
): boolean {
  return remember(guardsByFeature(checker, helper), feature, () => {
    const name = isExported(helper) ? undefined : functionNameOf(helper);
    const users = name ? referencesTo(checker, name).filter((user) => !contains(helper, user)) : [];
    return users.length > 0 && users.every((user) => isGuarded(checker, user, feature, hops + 1));
  });
}

/** Finding `useId` shows React 18, and says nothing of `use`. Either answer may lead to an API that was removed. */
function answers(question: Question, { since, removed }: Feature): boolean {
  if (question === "version" || question.removed || removed) return true;
  return !question.since || !since || isAtLeast(question.since, since);
}

function conditionOver(node: TS.Node): TS.Node | undefined {
  const { parent } = node;
  if (ts.isIfStatement(parent)) return parent.expression === node ? undefined : parent.expression;
  if (ts.isConditionalExpression(parent)) return parent.condition === node ? undefined : parent.condition;
  if (ts.isCaseBlock(node)) return node.parent.expression;
  return isLogical(parent) && parent.right === node ? parent.left : undefined;
}

function isExported(declaration: TS.FunctionLikeDeclaration): boolean {
  const holder = ts.isVariableDeclaration(declaration.parent) ? declaration.parent : declaration;
  return (ts.getCombinedModifierFlags(holder) & ts.ModifierFlags.Export) !== 0;
}

/** The statements of a block that ask about React and then leave. */
const exitsIn = cachedPerChecker((checker, block: TS.Node): TS.IfStatement[] =>
  (statementsOf(block) ?? []).filter(ts.isIfStatement).filter(({ expression, thenStatement }) => {
    const last = statementsOf(thenStatement)?.at(-1) ?? thenStatement;
    return (ts.isReturnStatement(last) || ts.isThrowStatement(last)) && questionsIn(checker, expression, 0).length > 0;
  }),
);

/** `try { require("react-dom/client") }` asks by trying. */
const loadsReact = cachedBy((block: TS.Block) =>
  someNode(block, (node) => {
    const isLoad =
      ts.isCallExpression(node) &&
      (nameOf(node.expression) === "require" || node.expression.kind === ts.SyntaxKind.ImportKeyword);
    return isLoad && isReactModule(nameOf(node.arguments[0]) ?? "");
  }),
);

const questionsByTest = cachedBy<TS.TypeChecker, WeakMap<TS.Node, Question[]>>(() => new WeakMap());

function questionsIn(checker: TS.TypeChecker, test: TS.Node, hops: number): Question[] {
  const known = questionsByTest(checker);
  const cached = known.get(test);
  if (cached) return cached;
  // Entered before it is filled, which ends a cycle of constants.
  const questions: Question[] = [];
  known.set(test, questions);
  walk(test, (node) => {
    const question = questionAt(checker, node);
    const definition = !question && hops < MAX_HOPS ? meaningOf(checker, node) : undefined;
    const asked = question ? [question] : definition ? questionsIn(checker, definition, hops + 1) : [];
    questions.push(...asked.filter((each) => !questions.includes(each)));
    return !question && !ts.isTypeNode(node) && !ts.isJsxElement(node) && !ts.isJsxSelfClosingElement(node);
  });
  return questions;
}

function questionAt(checker: TS.TypeChecker, node: TS.Node): Question | undefined {
  const [object, key] = membershipTestAt(node);
  if (object) {
    const origin = importOf(checker, object);
    return origin && featureOf({ module: origin.module, path: [...origin.path, nameOf(key) ?? ""] });
  }
  // To call a function is to rely on it.
  if (!isValueName(node) || callOf(node)) return undefined;
  const origin = importOf(checker, node);
  return origin && isReactModule(origin.module) && origin.path.join() === "version" ? "version" : featureOf(origin);
}

/** The object and key of `key in object`, `Object.hasOwn(object, key)` or `object.hasOwnProperty(key)`. */
function membershipTestAt(node: TS.Node): readonly (TS.Expression | undefined)[] {
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword)
    return [node.right, node.left];
  if (!ts.isCallExpression(node)) return [];
  const name = calleeName(node) ?? "";
  if (name === "hasOwnProperty") return [receiverOf(node), ...node.arguments];
  return /^(hasOwn|has|call)$/.test(name) && node.arguments.length === 2 ? node.arguments : [];
}

/** The value of `isReact18`, or the body of `supportsRoots()`. */
function meaningOf(checker: TS.TypeChecker, node: TS.Node): TS.Node | undefined {
  const named = isValueName(node) ? declarationOf(checker, node) : undefined;
  const declaration = named && ts.isBindingElement(named) ? ts.walkUpBindingElementsAndPatterns(named) : named;
  if (declaration && (ts.isVariableDeclaration(declaration) || ts.isPropertyAssignment(declaration)))
    return declaration.initializer;
  return declaration && ts.isFunctionDeclaration(declaration) && declaration.parameters.length <= 1
    ? declaration.body
    : undefined;
}

function isValueName(node: TS.Node): node is TS.Expression {
  if (!ts.isIdentifier(node)) return memberOf(node) !== undefined;
  return !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node);
}
