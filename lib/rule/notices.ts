const LISTENER = "watertight/onNotice";

interface Host {
  readonly settings: Readonly<Record<string, unknown>>;
}

type NoticeListener = (text: string) => void;

/** The ESLint `settings` under which `listener` hears every notice. */
export function settingsToHear(listener: NoticeListener): Record<string, NoticeListener> {
  return { [LISTENER]: listener };
}

/** Whether the command is running the rule, and not ESLint or another host. */
export function isRunByCommand({ settings }: Host): boolean {
  return LISTENER in settings;
}

/** Says something that is no report. The command prints each text once a run; ESLint has no place for it. */
export function giveNotice({ settings }: Host, text: string): void {
  // Only `settingsToHear` writes this key.
  (settings[LISTENER] as NoticeListener | undefined)?.(text);
}
