import type * as TS from "typescript";
import type { Script } from "./component.ts";
import type { FrameworkName } from "./frameworks.ts";
import { componentOf } from "./source-file.ts";

/** The framework whose component this file is. A rune module, `.svelte.ts`, is no component. */
export function isComponentScript(sourceFile: TS.SourceFile): FrameworkName | undefined {
  return componentOf(sourceFile)?.framework.name;
}

/** The `<script>` of a component in which a node starts. */
export function scriptAround(node: TS.Node): Script | undefined {
  const sourceFile = node.getSourceFile();
  const scripts = componentOf(sourceFile)?.scripts;
  if (!scripts) return undefined;
  const offset = node.getStart(sourceFile);
  return scripts.find(({ start, end }) => start <= offset && offset < end);
}

/** Whether a node lies in `<script setup>` or in a Svelte instance script, which run anew for each instance. */
export function belongsToInstance(node: TS.Node): boolean {
  return scriptAround(node)?.runsPerInstance === true;
}

/** Whether a component's markup may read `name`: in an expression, as a directive or tag, or as a store, `$name`. */
export function isNamedInMarkup(sourceFile: TS.SourceFile, name: string): boolean {
  const names = componentOf(sourceFile)?.names;
  return names !== undefined && (names.has(name) || names.has(`$${name}`));
}

/** Whether a component's markup may read a member called `name`, of any object. */
export function isMemberInMarkup(sourceFile: TS.SourceFile, name: string): boolean {
  return componentOf(sourceFile)?.names.has(`.${name}`) === true;
}
