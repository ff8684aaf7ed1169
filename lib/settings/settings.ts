import type { Settings } from "./types.ts";

const NONE: Settings = {};

/** The settings that hold for the linted file. The same object is returned for as long as they are unchanged. */
export function settingsOf(context: { filename: string; settings: Record<string, unknown> }): Settings {
  return (context.settings.watertight as Settings | undefined) ?? NONE;
}
