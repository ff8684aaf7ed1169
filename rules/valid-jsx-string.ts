import { fixOf, onJsxStrings } from "../lib/markup/listeners.ts";
import { type FaultKind, MAX_DEPTH } from "../lib/markup/strings/faults.ts";
import { isPragmaTag } from "../lib/markup/sinks/find.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";

export default createRule<[], FaultKind | "pragmaAsTag">({
  name: "valid-jsx-string",
  meta: {
    type: "problem",
    docs: { description: "Disallow markup that the parser of a JSX string rejects or misreads", preset: "correctness" },
    fixable: "code",
    schema: [],
    messages: {
      bracedSpread: "This spread is lost. In a template, write `...${props}`, with no braces or spaces.",
      bracedValue: "Braces are text in a template, so this value is a string. Write `${…}`.",
      brokenQuote: "This quote has no partner, so the value swallows what follows. Put the value in matching quotes.",
      childrenOfVoidTag: "`<{{name}}>` cannot have children. End it with `/>`, and put them after it.",
      componentAsText: "`<{{name}}>` makes an HTML element of that name. For the component, write `<{{hole}}>`.",
      controlTagHead: "`<{{name}}>` needs `{ {{head}} }` after its name.",
      doctype: "A doctype is not understood here. Put it before the rendered markup.",
      duplicateAttribute: "`{{name}}` is given twice, so one value is lost. Remove one.",
      extraClosingTag: "`</{{name}}>` closes nothing. Remove it, or add its opening tag.",
      holeInClosingTag: "Solid leaves a stray `>` after a closing tag with a hole. Write `<//>`.",
      holeInComment:
        "Solid ends a comment at a hole, and gives its value to the next one. Take the hole out of the comment.",
      holeInName:
        "A hole cannot be part of a name. Compute the whole tag in one hole, or spread an object of attributes.",
      htmlComment: "This parser rejects `<!-- -->`. Remove the comment.",
      invalidEscape: "This is no escape, so the tag receives `undefined` for the text. Double the backslash.",
      invalidExpression: "These braces do not hold an expression.",
      joinedBesideSpread: "Beside a spread, Solid drops the text around a hole. Build the string in one hole.",
      joinedProp: "Solid does not join text and holes in a component's prop. Build the string in one hole.",
      joinedValue:
        "Solid finds a hole in a value only in quotes, among letters, digits and spaces. Build the string in one hole.",
      jsxInText:
        "Braces are text in a template, so this shows as written. Write `<!-- -->` for a comment, `${…}` for a value.",
      leadingText: "Solid drops text that comes before the first tag or hole. Put it in a tag, or in a hole.",
      loneAngle: "This `<` opens a tag. Follow it with a name, or escape it if it is text.",
      misplacedComment: "A comment of this kind cannot stand inside a tag. Move it between tags.",
      misplacedControlTag: "`<{{name}}>` must stand directly in `<{{owner}}>`, and not after its `<{{last}}>`.",
      mismatchedClosingTag: "`</{{name}}>` does not match the open `<{{expected}}>`. Close that first.",
      missingSlash: "This opens a second `<{{name}}>`, and neither is closed. Did you mean a closing tag?",
      missingSpace: "With no space here, htm runs the two attributes together. Add one.",
      missingValue: "`{{name}}=` has no value. Give it one, or remove the `=`.",
      nameBesideSpread:
        "Beside a spread, Solid throws on a hole for a name such as `{{name}}`. Put it in the spread object.",
      namedDirective: "Solid throws on `{{name}}` in a template. Write `use:${directive}=${value}`.",
      noFragment: "Solid has no `<>`: it drops the text after it, and `</>` closes the tag around it. Leave both out.",
      noTag: "Solid throws on a template that has no tag. Use the value itself, or `null`.",
      pastedText:
        "Solid pastes this text into code, where a double quote, a backslash or a line break breaks it. Put it in a hole.",
      pragmaAsTag:
        "`{{name}}` makes one element, and reads no markup. Use the tag that htm makes of it: `htm.bind({{name}})`.",
      prefixWithoutHole:
        "Solid reads the prefix of `{{name}}` only if the value is a hole. Write `${…}`, or drop the prefix.",
      selfClosedWithSpread:
        "Solid leaves a `<{{name}} />` with a spread open, so it swallows what follows. Give it a closing tag.",
      shortFragment:
        "`<>` is a tag with an empty name, on which the renderer throws. Leave it out, or write `<${Fragment}>`.",
      spacedEquals: "A space beside `=` ends the attribute here. Remove it.",
      strayHole: "A value with no name is dropped. Name the attribute, or spread an object with `...`.",
      stringAsTag: "Solid calls a tag in a hole as a component, and throws on a string. Use `Dynamic`.",
      tooDeep: `This markup is nested over ${MAX_DEPTH} deep, which is the limit, so it is not checked. Split it up.`,
      tooLarge: "This markup is over 1 MB, which is the limit, so it is not checked. Split it up.",
      typeSyntax: "This parser reads no TypeScript, and renders nothing. Remove the type syntax.",
      unclosedBrace: "This `{` is never closed. Add `}`.",
      unclosedComment: "This comment is never closed, so it hides the rest. Add `-->`.",
      unclosedTag: "`<{{name}}>` is never closed. Add its closing tag, or end it with `/>`.",
      unexpectedCharacter: "`{{character}}` cannot stand here.",
      unfinishedTag: "`<{{name}}` is not finished. Add `>`.",
      unquotedValue: "This parser rejects a bare value. Put it in quotes or in `{…}`.",
      unsupportedExpression: "This parser cannot evaluate this. Compute the value outside, and pass it in `bindings`.",
      voidTag: "`<{{name}}>` does not close itself here, as it does in HTML. End it with `/>`.",
    },
  },
  create(context) {
    const listener = onJsxStrings(context, ({ faults }) => {
      for (const { kind, range, data, fix } of faults) {
        context.report({ loc: locationOf(context.sourceCode, range), messageId: kind, data, fix: fixOf(fix) });
      }
    });
    return {
      ...listener,
      TaggedTemplateExpression(node) {
        listener.TaggedTemplateExpression?.(node);
        if (!isPragmaTag(context, node)) return;
        context.report({
          node: node.tag,
          messageId: "pragmaAsTag",
          data: { name: context.sourceCode.getText(node.tag) },
        });
      },
    };
  },
});
