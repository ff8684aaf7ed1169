import type { TSESLint } from "@typescript-eslint/utils";
import { losesCheck, mustStayBare } from "../lib/keywords/checking.ts";
import { escapedKey, nativeTag, withoutEscape, type EscapedName } from "../lib/keywords/escaped-names.ts";
import { KEYWORD_SETS, keywordsIn } from "../lib/keywords/keyword-sets.ts";
import { holdsFunction, isWrittenAsMethod } from "../lib/keywords/methods.ts";
import { ownsDeclaration, ownsUse } from "../lib/keywords/ownership.ts";
import { quotePropsAgainst } from "../lib/keywords/prettier-quotes.ts";
import { writeQuoted } from "../lib/keywords/quoting.ts";
import { isBare, isInLiteral, isQuotable, isUse, onSites, type Site } from "../lib/keywords/sites.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { settingsOf } from "../lib/settings/settings.ts";
import type { KeywordSet } from "../lib/settings/types.ts";
import { semanticsOf } from "../lib/types/semantics.ts";

type Options = [{ keywords?: KeywordSet[]; words?: string[]; libraryMembers?: boolean; methods?: boolean }];

const messages = {
  quote: "`{{name}}` is a keyword. Put the field's name in quotes.",
  quoteAgainstPrettier:
    '`{{name}}` is a keyword. Put the field\'s name in quotes, and set Prettier\'s `quoteProps` to "preserve": with "{{quoteProps}}" it takes them off again.',
  bracket: '`{{name}}` is a keyword. Write `["{{name}}"]`.',
  escapedKey: "`{{name}}` reaches nobody: the expected type declares `{{meant}}`. Write that name in quotes.",
  nativeTag: "Nothing renames `{{name}}` to `{{meant}}` at run time. Write that name in quotes.",
  quoteAnyway: 'Quote it. Prettier undoes that until its `quoteProps` is "preserve".',
  quoteUnchecked: "Quote it. The compiler will no longer check that the field is initialized.",
  bracketUnchecked: "Use brackets. The compiler will no longer check that the member is accessible here.",
  rename: 'Rename it to `"{{meant}}"`.',
};

export default createRule<Options, keyof typeof messages>({
  name: "quote-keyword-fields",
  meta: {
    type: "suggestion",
    docs: {
      description: "Require quotes around fields that are named by a keyword",
      preset: "recommended",
      recommendedOptions: [{ methods: false }],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          keywords: {
            description: 'The sets of keywords. The default is the `keywords` setting, or else `["ecmascript"]`.',
            type: "array",
            items: { type: "string", enum: Object.keys(KEYWORD_SETS) },
          },
          words: { description: "More words to treat as keywords.", type: "array", items: { type: "string" } },
          libraryMembers: {
            description: "Also report members that a library declares, and the exports of modules.",
            type: "boolean",
          },
          methods: {
            description: "Report methods, other members that hold a function, and their calls.",
            type: "boolean",
          },
        },
      },
    ],
    defaultOptions: [{ words: [], libraryMembers: false, methods: true }],
    messages,
  },
  create(context, [{ keywords: sets, words = [], libraryMembers, methods = true }]) {
    const { sourceCode } = context;
    const keywords = keywordsIn(sets ?? settingsOf(context).keywords ?? ["ecmascript"], words);
    const hasNativeTags = sourceCode.text.includes("@native");

    function checkKeyword(site: Site): void {
      if (!methods && isWrittenAsMethod(site)) return;
      const { name } = site;
      const semantics = semanticsOf(context);
      const { checker } = semantics;
      const key = semantics.tsNodeOf(site.key);
      const isReported =
        libraryMembers || (isUse(site) ? ownsUse(semantics, key, name) : ownsDeclaration(checker, key.parent, name));
      if (!isReported || mustStayBare(checker, key) || (!methods && holdsFunction(checker, key))) return;

      const messageId = "property" in site.node ? "bracket" : "quote";
      const fix: TSESLint.ReportFixFunction = (fixer) => writeQuoted(fixer, sourceCode, key, name);
      const quoteProps = quotePropsAgainst(context, site);
      if (quoteProps !== undefined) {
        context.report({
          node: site.key,
          messageId: "quoteAgainstPrettier",
          data: { name, quoteProps },
          suggest: [{ messageId: "quoteAnyway", fix }],
        });
      } else if (losesCheck(checker, key, name)) {
        context.report({
          node: site.key,
          messageId,
          data: { name },
          suggest: [{ messageId: `${messageId}Unchecked`, fix }],
        });
      } else {
        context.report({ node: site.key, messageId, data: { name }, fix });
      }
    }

    function escapedNameAt(site: Site): EscapedName | undefined {
      const { name } = site;
      const mayBeEscaped = !keywords.has(name) && isInLiteral(site) && keywords.has(withoutEscape(name));
      if (isUse(site) || !(hasNativeTags || mayBeEscaped)) return undefined;
      const semantics = semanticsOf(context);
      const key = semantics.tsNodeOf(site.key);
      return nativeTag(semantics, key, name) ?? (mayBeEscaped ? escapedKey(semantics, key, name) : undefined);
    }

    function reportEscaped({ key, name }: Site, { messageId, meant, renames }: EscapedName): void {
      const data = { name, meant };
      const fix: TSESLint.ReportFixFunction = (fixer) =>
        renames.flatMap((each) => writeQuoted(fixer, sourceCode, each, meant));
      context.report({
        node: key,
        messageId,
        data,
        suggest: renames.length > 0 ? [{ messageId: "rename", data, fix }] : [],
      });
    }

    return onSites(
      (name) => hasNativeTags || keywords.has(name) || keywords.has(withoutEscape(name)),
      (site) => {
        if (!isQuotable(site)) return;
        const escaped = escapedNameAt(site);
        if (escaped) reportEscaped(site, escaped);
        else if (isBare(site) && keywords.has(site.name)) checkKeyword(site);
      },
    );
  },
});
