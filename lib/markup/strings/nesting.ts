import { remember } from "../../types/cache.ts";
import type { Child } from "../element.ts";
import type { ClosingTag, Cursor, OpeningTag, Token } from "./cursor.ts";
import { MAX_DEPTH } from "./faults.ts";
import { BRANCH_OWNERS, closes, isBranch, surplusOf } from "./pairing.ts";
import { indentationOf, swallowsSibling } from "./swallowing.ts";

interface Tree {
  readonly roots: Child[];
  /** Every opening tag, in the order written. */
  readonly tags: OpeningTag[];
}

/** Builds the tree, and reports each slip in the nesting once. Gives the offending tag where it nests too deep. */
export function nest(cursor: Cursor, tokens: readonly Token[]): Tree | OpeningTag {
  const tree: Tree = { roots: [], tags: [] };
  const open: OpeningTag[] = [];
  let surplus = surplusOf(tokens);
  /** Reported mismatches, as `found expected`. The mirror image of one is the other half of a swap. */
  const mismatches = new Set<string>();
  const strayNames = new Set<string | undefined>();
  const pastLastBranch = new Set<OpeningTag>();
  const contents = new Map<OpeningTag, Token[]>();
  const lastContent = tokens.findLastIndex((token) => token.kind !== "close" && !isSpace(token));
  let index = 0;

  /** A forgiving parser goes wrong only if something follows the slip. */
  const matters = (): boolean => !cursor.dialect.forgiving || index < lastContent;

  function append(token: Token, child: Child): void {
    const parent = open.at(-1);
    (parent?.element.children ?? tree.roots).push(child);
    if (parent && cursor.dialect.forgiving && !isSpace(token)) remember(contents, parent, () => []).push(token);
  }

  function abandonFrom(depth: number): void {
    const [outermost] = open;
    for (const token of open.splice(depth)) {
      const { element, start, end, doubtful } = token;
      surplus++;
      element.damaged = true;
      const { name } = element.tag;
      const isHalfOfSwap = strayNames.delete(name) || strayNames.delete(undefined);
      // To a forgiving parser, `<>` is no tag.
      const swallows = (): boolean =>
        element.tag.kind !== "fragment" && swallowsSibling(cursor, contents, token, token === outermost);
      if (doubtful || isHalfOfSwap || !(matters() || swallows())) continue;
      cursor.fault("unclosedTag", start, end, { data: { name } });
    }
  }

  function close(token: ClosingTag): void {
    const top = open.at(-1);
    const depth = top && surplus < 0 ? depthClosedBy(cursor, token, open) : -1;
    if (depth >= 0) abandonFrom(depth + 1);
    else if (!top || !closes(cursor, token, top)) {
      const found = token.name ?? "/";
      if (!top || surplus > 0) {
        surplus--;
        strayNames.add(token.name);
        if (matters()) cursor.fault("extraClosingTag", token.start, token.end, { data: { name: found } });
        return;
      }
      const expected = top.element.tag.name;
      if (!mismatches.delete(`${expected} ${found}`) && !top.doubtful && !cursor.dialect.forgiving) {
        mismatches.add(`${found} ${expected}`);
        cursor.fault("mismatchedClosingTag", token.start, token.end, { data: { name: found, expected } });
      }
    }
    const opener = open.pop();
    if (opener) opener.closer = token;
  }

  function branch({ element: { tag }, start, end }: OpeningTag): void {
    const owner = BRANCH_OWNERS.get(tag.name) ?? "";
    const depth = open.findLastIndex(({ element }) => element.tag.kind === "control" && element.tag.name === owner);
    if (depth >= 0 && surplus < 0) abandonFrom(depth + 1);
    const top = open.at(-1);
    if (!top || depth !== open.length - 1 || pastLastBranch.has(top)) {
      const last = owner === "if" ? "else" : "default";
      cursor.fault("misplacedControlTag", start, end, { data: { name: tag.name, owner, last } });
    } else if (tag.name === "else" || tag.name === "default") pastLastBranch.add(top);
  }

  for (const token of tokens) {
    if (token.kind === "close") close(token);
    else if (token.kind === "content") {
      if (token.run) token.run.owner = open.at(-1)?.element;
      append(token, token.child);
    } else if (isBranch(token)) branch(token);
    else {
      if (open.length === MAX_DEPTH) return token;
      const { element } = token;
      element.parent = open.at(-1)?.element;
      append(token, { range: cursor.rangeOf(token.start, token.end), value: { kind: "element", element } });
      tree.tags.push(token);
      if (!token.selfClosing) open.push(token);
    }
    index++;
  }
  // The closing tags may well be there, in a comment that never ends.
  if (!cursor.faults.some(({ kind }) => kind === "unclosedComment")) abandonFrom(0);
  for (const { element } of open) element.damaged = true;
  return tree;
}

function isSpace(token: Token): boolean {
  return token.kind === "content" && token.child.value.kind === "text" && token.child.value.text.trim() === "";
}

/** Where closing tags are too few: the open tag that this one is meant for. Indentation decides between namesakes. */
function depthClosedBy(cursor: Cursor, token: ClosingTag, open: readonly OpeningTag[]): number {
  const nearest = open.findLastIndex((opener) => closes(cursor, token, opener));
  const indentation = indentationOf(cursor, token.start);
  const [outer, inner] = [open[nearest - 1], open[nearest]];
  if (!outer || !inner || indentation === undefined || nearest !== open.length - 1) return nearest;
  const isAlignedWithOuter =
    indentationOf(cursor, outer.start) === indentation && indentationOf(cursor, inner.start) !== indentation;
  return isAlignedWithOuter && closes(cursor, token, outer) ? nearest - 1 : nearest;
}
