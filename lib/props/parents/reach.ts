import type * as TS from "typescript";
import { isInCopyOf } from "../../markup/sinks/vendored.ts";
import { cachedPerChecker } from "../../types/cache.ts";
import { valueDeclarationOf } from "../../types/checker/definition.ts";
import { libraryOf } from "../../types/checker/libraries.ts";
import { symbolOf } from "../../types/checker/symbols.ts";
import { ts } from "../../types/compiler.ts";
import { wrapped } from "../../types/syntax/calls.ts";
import { memberOf, nameOf, walk } from "../../types/syntax/nodes.ts";
import { contains, writerOf } from "../../types/syntax/scopes.ts";
import { isThis } from "../../types/syntax/this-scope.ts";
import { isConstructorFunction, isRead } from "../components/usage.ts";

/** What a piece of code does with the elements that it is given. */
export interface Handling {
  /** It looks at `element.props`. */
  readsProps: boolean;
  /** It takes those as a whole, so any of them may be of use. */
  takesAll: boolean;
  /** It gives an element more props. */
  addsProps: boolean;
  /** The members that it reads, on any object, and its short strings. */
  readonly read: Set<string>;
  /** The keys that it writes, on any object. */
  readonly written: Set<string>;
  /** The project's functions, classes and constants that it names. */
  readonly uses: Set<TS.Node>;
}

/** Enough for `Tabs` → `TabBar` → `Tab` → `labelOf`, behind a wrapper. */
const MAX_DEPTH = 5;
const MAX_PIECES = 200;

/** The handling by `start`, and by each helper and component that it leads to. */
export const handlingsFrom = cachedPerChecker((checker, start: TS.Node): Handling[] => {
  const depths = new Map([[start, 0]]);
  const handlings: Handling[] = [];
  for (const [piece, depth] of depths) {
    const handling = handlingIn(checker, isConstructorFunction(piece) ? piece.getSourceFile() : piece);
    handlings.push(handling);
    if (depth === MAX_DEPTH) continue;
    for (const next of handling.uses) {
      // A renderer reads the props of every element, and only its own parts count as a parent's helpers.
      const isRenderer = depth > 0 && next.getSourceFile() !== piece.getSourceFile() && isInCopyOf("preact", next);
      if (!isRenderer && !depths.has(next) && depths.size < MAX_PIECES) depths.set(next, depth + 1);
    }
  }
  return handlings;
});

const handlingIn = cachedPerChecker((checker, piece: TS.Node): Handling => {
  const handling: Handling = {
    readsProps: false,
    takesAll: false,
    addsProps: false,
    read: new Set(),
    written: new Set(),
    uses: new Set(),
  };
  walk(piece, (node) => {
    if (ts.isImportDeclaration(node)) return false;
    const member = memberOf(node);
    if (member) (writerOf(node) ? handling.written : handling.read).add(member.name);
    if (member?.name === "props" && !isThis(member.object)) noteProps(handling, wrapped(node));
    if (ts.isStringLiteralLike(node)) handling.read.add(node.text);
    else if (ts.isObjectLiteralElement(node)) handling.written.add(nameOf(node.name) ?? "");
    else if (ts.isBindingElement(node)) {
      const key = nameOf(node.propertyName ?? node.name) ?? "";
      const { initializer: whole } = node.parent.parent;
      handling.read.add(key);
      handling.readsProps ||= key === "props" && !(whole && isThis(whole));
    } else if (ts.isIdentifier(node)) {
      handling.addsProps ||= node.text === "cloneElement";
      const used = isRead(node) || /^[A-Z]/.test(node.text) ? declaredAtTop(checker, node) : undefined;
      const isElsewhere = used && (used.getSourceFile() !== piece.getSourceFile() || !contains(piece, used));
      if (isElsewhere) handling.uses.add(used);
    }
    return !ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node);
  });
  return handling;
});

function noteProps(handling: Handling, props: TS.Node): void {
  const { parent } = props;
  handling.readsProps = true;
  handling.addsProps ||= writerOf(props) !== undefined || (!!memberOf(parent) && writerOf(parent) !== undefined);
  const isComputed = ts.isElementAccessExpression(parent) && !memberOf(parent);
  const isSpread = ts.isSpreadAssignment(parent) || ts.isJsxSpreadAttribute(parent) || ts.isTemplateSpan(parent);
  const hasRest = ts.isVariableDeclaration(parent) && parent.name.getText().includes("...");
  const isListed = ts.isCallExpression(parent) && /^Object\.(?:keys|entries|assign)$/.test(parent.expression.getText());
  handling.takesAll ||= isComputed || isSpread || hasRest || isListed;
}

function declaredAtTop(checker: TS.TypeChecker, name: TS.Identifier): TS.Node | undefined {
  const declaration = valueDeclarationOf(checker, symbolOf(checker, name));
  if (!declaration || ts.isSourceFile(declaration) || libraryOf(declaration) !== undefined) return undefined;
  return ts.findAncestor(declaration.parent, ts.isFunctionLike) ? undefined : declaration;
}
