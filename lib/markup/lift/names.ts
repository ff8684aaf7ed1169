import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import * as ASTUtils from "@typescript-eslint/utils/ast-utils";
import { remember } from "../../types/cache.ts";
import { isJsx, lastNameOf, outcomesOf, type SourceCode } from "../estree.ts";
import { conditionWordsOf, subjectOf } from "./condition-words.ts";
import { contentOf } from "./content-words.ts";

type Braces = TSESTree.JSXExpressionContainer;

const RESERVED =
  "arguments async await break case catch class const continue debugger default delete do else enum eval export extends false finally for function if implements import in instanceof interface let new null of package private protected public return static super switch this throw true try typeof undefined var void while with yield";
const GLOBALS =
  "alert blur caches close closed confirm console crypto document event exports external fetch find focus frames global history length location menubar module name navigation navigator open opener origin parent performance print process prompt require screen scroll scrollbars self status statusbar stop toolbar top window";
const UNAVAILABLE = new Set(`${RESERVED} ${GLOBALS}`.split(" "));
const MAX_LENGTH = 32;

export interface Name {
  readonly name: string;
  /** It says what the braces hold. Otherwise it is a stand-in, for the author to replace. */
  readonly isTelling: boolean;
}

/** Gives names that clash with nothing in their scope, nor with each other. */
export function nameGiver(sourceCode: SourceCode): (braces: Braces) => Name {
  const takenByScope = new Map<TSESLint.Scope.Scope, Set<string>>();
  let count = 1;
  return (braces) => {
    const scope = sourceCode.getScope(braces);
    const { variableScope } = scope;
    const unresolved = (): Set<string> => new Set(variableScope.through.map(({ identifier }) => identifier.name));
    const taken = remember(takenByScope, variableScope, unresolved);
    const isFree = (name: string): boolean =>
      !UNAVAILABLE.has(name) && !taken.has(name) && !ASTUtils.findVariable(scope, name)?.defs.length;
    const telling = phrasesFor(sourceCode, braces).map(camelCase).filter(isUsable).find(isFree);
    let name = telling ?? "content";
    while (!isFree(name)) name = `content${++count}`;
    taken.add(name);
    return { name, isTelling: telling !== undefined };
  };
}

const isUsable = (name: string): boolean =>
  /^[a-z]\w/.test(name) && !/^use[A-Z]/.test(name) && name.length <= MAX_LENGTH;

/** What to call the value of the braces, the best first. */
function phrasesFor(sourceCode: SourceCode, { expression, parent }: Braces): string[] {
  if (parent.type === AST_NODE_TYPES.JSXAttribute) {
    const attribute = sourceCode.getText(parent.name);
    const owner = sourceCode.getText(parent.parent.name);
    if (attribute !== "children") return [attribute, `${attribute} element`, `${owner} ${attribute}`];
  }
  const value = expression.type === AST_NODE_TYPES.ChainExpression ? expression.expression : expression;
  const outcomes = outcomesOf(value);
  const lists = outcomes.flatMap((outcome) => listPhraseOf(outcome) ?? []);
  const contents = outcomes.filter(isJsx).map((element) => contentOf(sourceCode, element));
  const nouns = [...new Set(contents.map((content) => content?.noun))];
  const [content] = nouns.length === 1 && lists.length === 0 ? contents : [];
  const test =
    value.type === AST_NODE_TYPES.ConditionalExpression
      ? value.test
      : value.type === AST_NODE_TYPES.LogicalExpression
        ? value.left
        : undefined;
  const conditions = test ? conditionWordsOf(test).slice(0, 3) : [];
  const isChoice = nouns.length > 1 && lists.length === 0 && contents.every((each) => each?.isSpecific);
  const kind = isChoice ? sharedEndingOf(nouns.map((noun) => wordsOf(noun ?? ""))) : undefined;
  return [
    ...lists,
    ...(content?.isSpecific ? [content.noun] : []),
    ...(kind ? [kind] : []),
    ...[...conditions, ...(content?.action ? [content.action] : [])].map(
      (words) => `${words} ${content?.noun ?? kind ?? "content"}`,
    ),
    ...(content && content.noun !== "text" && conditions.length === 0 ? [content.noun] : []),
    ...conditions.slice(0, 1).map((words) => `${words} ${content ? "content" : "element"}`),
  ];
}

/** What the alternatives all are: "glyph" for `SunnyGlyph` and `RainyGlyph`. */
function sharedEndingOf([first = [], ...others]: readonly string[][]): string | undefined {
  const differs = (word: string, index: number): boolean =>
    others.some((each) => each.at(index - first.length) !== word);
  return first.slice(first.findLastIndex(differs) + 1).join(" ") || undefined;
}

const wordsOf = (phrase: string): string[] =>
  (phrase.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z\d]+/g) ?? []).map((word) => word.toLowerCase());

/** "row elements" for `rows.map(…)`. */
function listPhraseOf(node: TSESTree.Node): string | undefined {
  if (node.type !== AST_NODE_TYPES.CallExpression || !/^(?:map|flatMap)$/.test(lastNameOf(node.callee)))
    return undefined;
  const subject = subjectOf(node);
  return subject && `${subject.replace(/ies$/, "y").replace(/(?<![su])s$/, "")} elements`;
}

/** Drops a word that is said twice, as in "show menu menu item". */
function camelCase(phrase: string): string {
  const words = wordsOf(phrase);
  const unique = words.filter((word, index) => words.lastIndexOf(word) === index);
  return unique.map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join("");
}
