import type * as TS from "typescript";
import { ts } from "../compiler.ts";
import { type Component, readComponent, type Script } from "./component.ts";
import { formatOf } from "./frameworks.ts";

const components = new WeakMap<TS.SourceFile, Component>();

/** The component whose scripts `sourceFile` holds. */
export function componentOf(sourceFile: TS.SourceFile): Component | undefined {
  return components.get(sourceFile);
}

/** The text of the file, with the markup that a component's `sourceFile.text` lacks. */
export function writtenTextOf(sourceFile: TS.SourceFile): string {
  return components.get(sourceFile)?.text ?? sourceFile.text;
}

/** Parses any file. Of a component the compiler sees the scripts alone, at the offsets and lines of the real file. */
export function parseSourceFile(
  name: string,
  text: string,
  version: TS.ScriptTarget | TS.CreateSourceFileOptions,
  setsParents = false,
): TS.SourceFile {
  const framework = formatOf(name);
  if (!framework) return ts.createSourceFile(name, text, version, setsParents);
  const component = readComponent(framework, text);
  const options: TS.CreateSourceFileOptions = {
    ...(typeof version === "object" ? version : { languageVersion: version }),
    // A component is a module even if it imports nothing. The compiler's typings leave out the field that says so.
    setExternalModuleIndicator: (file) => void Object.assign(file, { externalModuleIndicator: true }),
  };
  const { scripts } = component;
  const sourceFile = ts.createSourceFile(
    name,
    withoutMarkup(text, scripts),
    options,
    setsParents,
    scriptKindOf(scripts),
  );
  components.set(sourceFile, component);
  return sourceFile;
}

function scriptKindOf(scripts: readonly Script[]): TS.ScriptKind {
  const has = (wanted: Script["language"]): boolean => scripts.some(({ language }) => language === wanted);
  if (has("tsx")) return ts.ScriptKind.TSX;
  return has("ts") ? ts.ScriptKind.TS : ts.ScriptKind.JS;
}

function withoutMarkup(text: string, scripts: readonly Script[]): string {
  const blank = (start: number, end?: number): string => text.slice(start, end).replaceAll(/./g, " ");
  let result = "";
  for (const { start, end, isApart } of scripts) {
    const code = text.slice(start, end);
    const isFirst = result === "";
    result += blank(result.length, start);
    // Braces in the place of its tags give it a scope of its own. Imports work only outside any.
    if (
      isApart &&
      !isFirst &&
      !/^\s*(import|export)\b(?!\s*[(.])/m.test(code) &&
      !/\/\/[^\n]*$/.test(code) &&
      result.endsWith("  ")
    ) {
      result = `${result.slice(0, -2)};{${code}}`;
      continue;
    }
    if (!isFirst && wouldRunOn(result, code)) result = `${result.slice(0, -1)};`;
    result += code;
  }
  return result + blank(result.length);
}

/** Whether `code` would be read as more of the last statement of the script `before` it. */
function wouldRunOn(before: string, code: string): boolean {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, ts.LanguageVariant.Standard, code);
  scanner.scan();
  const startsLine = scanner.hasPrecedingLineBreak() || before.includes("\n", before.trimEnd().length);
  return !startsLine || /^[([`+\-/<]/.test(scanner.getTokenText());
}
