import { AST_NODE_TYPES, ASTUtils, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import { remember } from "../../types/cache.ts";
import { lastNameOf, outcomesOf, type SourceCode } from "../estree.ts";

const RESERVED = new Set(
  "arguments async await break case catch class const continue debugger default delete do else enum eval export extends false finally for function if implements import in instanceof interface let new null of package private protected public return static super switch this throw true try typeof undefined var void while with yield".split(
    " ",
  ),
);

/** Gives names that clash with nothing in their scope, nor with each other. */
export function nameGiver(sourceCode: SourceCode): (braces: TSESTree.JSXExpressionContainer) => string {
  const takenByScope = new Map<TSESLint.Scope.Scope, Set<string>>();
  const counts = new Map<Set<string>, Map<string, number>>();
  return (braces) => {
    const scope = sourceCode.getScope(braces);
    const { variableScope } = scope;
    const unresolved = (): Set<string> => new Set(variableScope.through.map(({ identifier }) => identifier.name));
    const taken = remember(takenByScope, variableScope, unresolved);
    const isFree = (name: string): boolean =>
      !RESERVED.has(name) && !taken.has(name) && !ASTUtils.findVariable(scope, name)?.defs.length;
    const wanted = namesFor(sourceCode, braces);
    const [base = "content"] = wanted;
    let name = wanted.find(isFree);
    const lastCounts = remember(counts, taken, () => new Map<string, number>());
    while (name === undefined || !isFree(name)) {
      lastCounts.set(base, (lastCounts.get(base) ?? 1) + 1);
      name = `${base}${lastCounts.get(base) ?? ""}`;
    }
    taken.add(name);
    return name;
  };
}

/** Names for what the braces hold, the best first. */
function namesFor(sourceCode: SourceCode, { expression, parent }: TSESTree.JSXExpressionContainer): string[] {
  const value = expression.type === AST_NODE_TYPES.ChainExpression ? expression.expression : expression;
  const tags = outcomesOf(value).flatMap((outcome) =>
    outcome.type === AST_NODE_TYPES.JSXElement ? sourceCode.getText(outcome.openingElement.name) : [],
  );
  const components = new Set(tags.filter((tag) => /^[A-Z]|\./.test(tag)));
  const subject = subjectOf(value);
  const names: string[] = [];
  if (parent.type === AST_NODE_TYPES.JSXAttribute) {
    const attribute = sourceCode.getText(parent.name);
    names.push(attribute === "children" ? "content" : attribute, `${attribute} element`);
  } else if (value.type === AST_NODE_TYPES.CallExpression) {
    const isLoop = /^(?:map|flatMap)$/.test(lastNameOf(value.callee));
    names.push(isLoop && subject ? `${subject.replace(/ies$/, "y").replace(/(?<!s)s$/, "")} elements` : "content");
  } else {
    const choice = [...components].join(" or ");
    // `h5` says too little, and two long names too much.
    if (components.size === tags.length && choice.length > 3 && (components.size === 1 || choice.length < 30))
      names.push(choice);
    if (subject)
      names.push(
        `${subject.replace(/^(?:is|has|show|should(?:Show|Render)?)(?=[A-Z])/, "")} ${/content$/i.test(subject) ? "element" : "content"}`,
      );
    names.push(`${tags[0] ?? "nested"} element`);
  }
  return names.map(camelCase).filter((name) => /^[a-z]/.test(name) && !/^use[A-Z]/.test(name));
}

/** The name that an expression is about: `error` in `error && …`, `rows` in `rows.filter(…).map(…)`. */
function subjectOf(root: TSESTree.Node): string | undefined {
  for (let node = root; ;) {
    if (node.type === AST_NODE_TYPES.Identifier) return node.name;
    if (node.type === AST_NODE_TYPES.ConditionalExpression) node = node.test;
    else if (node.type === AST_NODE_TYPES.LogicalExpression || node.type === AST_NODE_TYPES.BinaryExpression)
      node = node.left;
    else if (node.type === AST_NODE_TYPES.UnaryExpression) node = node.argument;
    else if (node.type === AST_NODE_TYPES.ChainExpression) node = node.expression;
    else if (node.type === AST_NODE_TYPES.CallExpression) node = node.callee;
    else if (node.type !== AST_NODE_TYPES.MemberExpression) return undefined;
    else if (node.parent.type === AST_NODE_TYPES.CallExpression || /^(?:length|size|current|)$/.test(lastNameOf(node)))
      node = node.object;
    else return lastNameOf(node);
  }
}

function camelCase(phrase: string): string {
  const words = phrase.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z\d]+/g) ?? [];
  const cased = words.map((word) => word.toLowerCase());
  return cased.map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join("");
}
