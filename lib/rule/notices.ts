import type { RuleContext } from "./create-rule.ts";

const LISTENER = "watertight/onNotice";

type NoticeListener = (text: string) => void;

/** The ESLint `settings` under which `listener` hears every notice. */
export function settingsToHear(listener: NoticeListener): Record<string, NoticeListener> {
  return { [LISTENER]: listener };
}

/** Says something that is no report. The command prints each text once a run; ESLint has no place for it. */
export function giveNotice({ settings }: Pick<RuleContext, "settings">, text: string): void {
  // Only `settingsToHear` writes this key.
  (settings[LISTENER] as NoticeListener | undefined)?.(text);
}
