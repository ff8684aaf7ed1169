// Where markup places a tag: in a page, a component's file, an Angular template or a template literal.
import { htmlVoidElements } from "html-void-elements";
import { matchAt, readTag, type Tag } from "../../../types/components/tags.ts";
import { SHOWS_AT_TIMES } from "../../model/vocabulary.ts";

/** One place of a tag, with the conditions under which it is there. */
export interface Placement {
  readonly offset: number;
  readonly conditions: readonly string[];
}

interface Opening {
  readonly name: string;
  readonly condition: string | undefined;
}

/** Comments, scripts and styles; tags; the blocks of Svelte; and those of Angular. */
const SYNTAX =
  /<!--[^]*?-->|<(script|style)\b[^]*?<\/\1\s*>|<\/([\w.:-]+)\s*>|<[a-zA-Z]|\{([#:/])(\w+)([^}]*)\}|@(if|else|for|switch|case|default|defer)\b([^{}]*)\{|\{\{[^]*?\}\}|\}/g;
const CONDITIONAL_ATTRIBUTE = /^(v-(if|else|else-if|for|slot.*)|(v-bind)?:key|[*#].+)$/;

/** What decides whether an element and its children are there. */
function conditionOf({ name, attributes }: Tag): string | undefined {
  // What is hidden by `v-show` is made once, and then kept.
  const keys = [...attributes.keys()].filter((key) => key !== "v-if" || !attributes.has("v-show"));
  const key = keys.find(
    (each) =>
      CONDITIONAL_ATTRIBUTE.test(each) && !(each.startsWith("#") && name !== "template" && !name.startsWith("ng-")),
  );
  return key === undefined ? undefined : /^(v-if|\*ngIf)$/.test(key) ? attributes.get(key) : key;
}

export function plainTag(name: string): string {
  return name.replaceAll("-", "").toLowerCase();
}

/** The places of the tags that have one of `names`, however their words are joined. */
export function placementsIn(markup: string, names: readonly string[]): Placement[] {
  const wanted = new Set(names.map(plainTag));
  const placements: Placement[] = [];
  const open: Opening[] = [];
  const close = (name: string): void => {
    const index = open.findLastIndex((each) => each.name === name);
    if (index >= 0) open.length = index;
  };
  for (let match = matchAt(SYNTAX, markup, 0); match;) {
    const { 0: text, 2: closed, 3: mark, 4: block, 5: test, 6: keyword, 7: clause, index: offset } = match;
    const tag = /^<[a-zA-Z]$/.test(text)
      ? readTag(markup, offset, markup.includes("={") ? new Set() : undefined)
      : undefined;
    if (closed !== undefined) close(closed);
    else if (mark === "#") open.push({ name: "{#", condition: block === "if" ? test : block });
    else if (mark === ":") open.push({ name: "{:", condition: block });
    else if (mark === "/") close("{#");
    else if (keyword !== undefined) open.push({ name: "@", condition: keyword === "if" ? clause : keyword });
    else if (text === "}") close("@");
    else if (tag) {
      const condition = conditionOf(tag);
      const conditions = [...open.map((each) => each.condition), condition].filter((each) => each !== undefined);
      if (wanted.has(plainTag(tag.name)) && /[A-Z-]/.test(tag.name)) placements.push({ offset, conditions });
      const hides = SHOWS_AT_TIMES.test(plainTag(tag.name)) ? tag.name : undefined;
      if (!tag.closesItself && !htmlVoidElements.includes(tag.name))
        open.push({ name: tag.name, condition: condition ?? hides });
    }
    match = matchAt(SYNTAX, markup, tag?.end ?? offset + text.length);
  }
  return placements;
}
