import type { ESLint, Linter } from "eslint";
import path from "node:path";
import watertight from "../../index.ts";
import { messageOf, SetupError } from "../../lib/errors/setup-error.ts";
import { isStackOverflow, TOO_DEEP } from "../../lib/errors/stack-overflow.ts";
import { type Account, settingsFor } from "../../lib/leaks/model/account.ts";
import { settingsToHear } from "../../lib/rule/notices.ts";
import { countStrayBytes, withoutBom } from "../../lib/text/encoding.ts";
import { cachedBy, remember } from "../../lib/types/cache.ts";
import type { RuleSet } from "../choose/rules.ts";
import { createESLint } from "./engine.ts";
import { typedParser } from "./parser.ts";
import type { EditableProgram } from "./editable.ts";
import { type ActiveRule, rehearsedMessages } from "./rehearsal/rehearse.ts";
import { ownResult, resultWith, unreadableResult } from "./results.ts";

/** What came of one text. It is plain data, so that a thread can send it. */
export interface Linted {
  readonly result: ESLint.LintResult;
  /** What the rules had to say besides their reports. Other files may give the same texts. */
  readonly notices: readonly string[];
  /** What the leak rules saw behind their reports. */
  readonly accounts: readonly Account[];
}

export interface Wishes {
  /** Give an account of every duty, reported or not. */
  readonly explains?: boolean;
  readonly reportsUnusedComments?: boolean;
}

/** The one error of a file that could not be checked. */
export function failureOf(filePath: string, error: unknown): Linted {
  const [cause = ""] = isStackOverflow(error) ? [TOO_DEEP] : messageOf(error).split("\n");
  const rule = error instanceof Error && "ruleId" in error ? ` by ${String(error.ruleId)}` : "";
  const result = unreadableResult(filePath, { line: 1, message: `This file could not be checked${rule}. ${cause}` });
  return { result, notices: [], accounts: [] };
}

const activeRulesOf = cachedBy(({ rules }: RuleSet): ActiveRule[] => {
  // They are typescript-eslint's rules, which the plugin shows under ESLint's type.
  const all = watertight.rules as unknown as Record<string, ActiveRule["rule"]>;
  return Object.entries(rules).flatMap(([id, [severity, ...options]]) => {
    const rule = all[id.replace("watertight/", "")];
    return rule && severity ? [{ id, severity, rule, options }] : [];
  });
});

/** Lints texts as files of one project's program. */
export class FileLinter {
  readonly #program: EditableProgram;
  readonly #wishes: Wishes;
  readonly #settings: Record<string, unknown>;
  readonly #eslints = new Map<RuleSet, Promise<ESLint>>();
  #notices = new Set<string>();
  #accounts: readonly Account[] = [];

  constructor(program: EditableProgram, wishes: Wishes) {
    this.#program = program;
    this.#wishes = wishes;
    this.#settings = {
      ...settingsToHear((text) => this.#notices.add(text)),
      ...settingsFor({ wantsAll: wishes.explains === true, hear: (heard) => void (this.#accounts = heard) }),
    };
  }

  /** Only a fault in the set-up makes it throw. */
  async lint(filePath: string, text: string, ruleSet: RuleSet): Promise<Linted> {
    if (ruleSet.hasOwnOptions) await this.#eslintFor(ruleSet, filePath);
    [this.#notices, this.#accounts] = [new Set(), []];
    try {
      const messages = this.#rehearse(filePath, withoutBom(text), ruleSet);
      const result = messages ? resultWith(filePath, text, messages) : await this.#underESLint(filePath, text, ruleSet);
      return { result, notices: [...this.#notices], accounts: this.#accounts };
    } catch (error) {
      if (error instanceof SetupError) throw error;
      this.#program.renew();
      return failureOf(filePath, error);
    }
  }

  #rehearse(filename: string, text: string, ruleSet: RuleSet): Linter.LintMessage[] | undefined {
    try {
      return rehearsedMessages(
        { ...this.#program.holding(filename, text), filename, text, settings: this.#settings },
        activeRulesOf(ruleSet),
      );
    } catch {
      // ESLint will meet the same failure, and knows how to word it.
      this.#program.renew();
      return undefined;
    }
  }

  async #underESLint(filePath: string, text: string, ruleSet: RuleSet): Promise<ESLint.LintResult> {
    const [result] = await (await this.#eslintFor(ruleSet, filePath)).lintText(text, { filePath });
    return result ? withCauseOfFailure(ownResult(result, ruleSet.rules), text) : resultWith(filePath, text, []);
  }

  #eslintFor(ruleSet: RuleSet, file: string): Promise<ESLint> {
    return remember(this.#eslints, ruleSet, async () => {
      const eslint = await createESLint({
        // ESLint passes over files outside its working folder and inside node_modules, but ours are chosen already.
        cwd: path.parse(file).root,
        overrideConfig: [
          { ignores: ["!**/node_modules/"] },
          {
            files: ["**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte,astro,html,htm}"],
            plugins: { watertight },
            languageOptions: { parser: typedParser(this.#program) },
            linterOptions: { reportUnusedDisableDirectives: this.#wishes.reportsUnusedComments ? "error" : "off" },
            settings: this.#settings,
            rules: Object.fromEntries(
              Object.entries(ruleSet.rules).map(([id, entry]): [string, Linter.RuleEntry] => [id, [...entry]]),
            ),
          },
        ],
      });
      // This throws if a rule's options are bad.
      await eslint.calculateConfigForFile(file);
      return eslint;
    });
  }
}

/** A byte of a legacy code page does no harm in a comment or a string, but is no part of a name. */
function withCauseOfFailure(result: ESLint.LintResult, text: string): ESLint.LintResult {
  const line = result.messages.find(({ fatal }) => fatal)?.line;
  if (line === undefined || countStrayBytes(text.split(/\r\n?|\n/)[line - 1] ?? "") === 0) return result;
  return unreadableResult(result.filePath, {
    line,
    message: `The file is not UTF-8: line ${line} has bytes of another encoding. Save it as UTF-8.`,
  });
}
