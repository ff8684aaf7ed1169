import type * as Cosmiconfig from "cosmiconfig";
import { load } from "../types/load.ts";

/** What js-yaml throws. Lines and columns count from 0. */
interface YamlError {
  reason: string;
  mark?: { line: number; column: number };
}

export function parseYaml(text: string): unknown {
  const { defaultLoadersSync } = load("cosmiconfig") as typeof Cosmiconfig;
  try {
    return defaultLoadersSync[".yaml"]("", text);
  } catch (cause) {
    const { reason, mark } = cause as YamlError;
    const place = mark ? `Line ${mark.line + 1}, column ${mark.column + 1}` : "Not valid";
    throw new SyntaxError(`${place}: ${reason}. Correct the YAML.`, { cause });
  }
}
