import type * as TS from "typescript";
import { tagsAround } from "../../markup/surroundings.ts";
import { isStyled } from "../../types/checker/styled.ts";
import { ts } from "../../types/compiler.ts";
import type { Component } from "./definition.ts";
import { usageOf } from "./usage.ts";

/** The HTML and SVG tags that a component spreads its props into, or that `styled.input` makes it of. */
export function tagsReceivingFrom({ body, end }: Component): string[] {
  const tags = body ? usageOf(body).forwarded.map(tagSpreadWith) : [styledTagOf(end)];
  return tags.filter((tag): tag is string => tag !== undefined && /^[a-z][a-zA-Z\d]*$/.test(tag));
}

function styledTagOf(node: TS.Node): string | undefined {
  return isStyled(node) ? /^[\w$]+(?:\.|\(\s*["'])(\w+)/.exec(node.getText())?.[1] : undefined;
}

function tagSpreadWith(props: TS.Node): string | undefined {
  const { parent } = props;
  if (ts.isJsxSpreadAttribute(parent)) return parent.parent.parent.tagName.getText();
  if (ts.isTemplateSpan(parent)) {
    const { head, templateSpans: spans } = parent.parent;
    const texts = [head, ...spans.slice(0, spans.indexOf(parent)).map(({ literal }) => literal)].map(
      ({ text }) => text,
    );
    return /<([\w-]+)\s[^<]*\.\.\.$/.exec(texts.join(" "))?.[1];
  }
  const argument = ts.isSpreadAssignment(parent) ? parent.parent : props;
  const call = argument.parent;
  const [tag] = ts.isCallExpression(call) && tagsAround(argument).length > 0 ? call.arguments : [];
  return tag && ts.isStringLiteralLike(tag) ? tag.text : undefined;
}
