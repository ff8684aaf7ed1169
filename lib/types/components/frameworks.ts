import { skimCode, wordsIn } from "./code.ts";
import type { Tag } from "./tags.ts";

export type FrameworkName = "vue" | "svelte" | "astro" | "html";

/** A kind of file that holds scripts. Its name is its extension too. */
export type Framework = Templates | { readonly name: "astro" | "html" };

/** How a framework's components are written. */
export interface Templates {
  /** Also the package that declares its globals. */
  readonly name: "vue" | "svelte";
  /** What starts code in the markup. With `{`, braces also hold code inside tags. */
  readonly opensCode: "{{" | "{";
  /** Whether a script with this tag runs once for each instance of the component. */
  runsPerInstance(script: Tag): boolean;
  /** Whether a tag at the top of the file holds text of another language. */
  isForeignBlock(tag: Tag): boolean;
  /** Adds the variables that a tag names outside braces. */
  addNamesInTag(tag: Tag, names: Set<string>): void;
  /** The variables that such a block, or a `<style>`, may read. */
  namesInBlock(tag: Tag, content: string): string[];
}

const camelCase = (name: string): string => name.replaceAll(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
const rootOf = (name: string): string => name.replace(/[.|].*/, "");

const vue: Templates = {
  name: "vue",
  opensCode: "{{",
  runsPerInstance: ({ attributes }) => attributes.has("setup") || attributes.has("vapor"),
  isForeignBlock: ({ name, attributes }) => name !== "template" || (attributes.get("lang") ?? "html") !== "html",
  addNamesInTag({ name, attributes }, names) {
    if (/[A-Z.-]/.test(name)) {
      const variable = camelCase(rootOf(name));
      names.add(variable).add(variable.charAt(0).toUpperCase() + variable.slice(1));
    }
    for (const [key, value] of attributes) {
      if (key === "ref") names.add(value);
      const [, directive, argument = ""] = /^(v-[\w-]+|[:@#.]):?(.*)/.exec(key) ?? [];
      if (directive === undefined) continue;
      if (directive.startsWith("v-")) names.add(camelCase(directive));
      // `:[name]` has a variable for its argument, and `:name` alone is short for `:name="name"`.
      const isShorthand = value === "" && (directive === ":" || directive === "v-bind");
      if (argument.startsWith("[") || isShorthand) skimCode(camelCase(argument), 0, names);
      skimCode(value, 0, names);
    }
  },
  namesInBlock({ name }, content) {
    if (name === "template") return [...wordsIn(content), ...wordsIn(camelCase(content))];
    return name === "style" ? (content.match(/(?<=v-bind\()[^)]*/g) ?? []).flatMap(wordsIn) : [];
  },
};

const svelte: Templates = {
  name: "svelte",
  opensCode: "{",
  runsPerInstance: ({ attributes }) => !attributes.has("module") && attributes.get("context") !== "module",
  isForeignBlock: () => false,
  addNamesInTag({ name, attributes }, names) {
    if (/^[A-Z]|\./.test(name)) names.add(rootOf(name));
    for (const [key, value] of attributes) {
      const [, directive = "", argument = ""] = /^(\w+):(.*)/.exec(key) ?? [];
      const namesFunction = ["use", "transition", "in", "out", "animate"].includes(directive);
      const isShorthand = value === "" && ["bind", "class", "style"].includes(directive);
      if (namesFunction || isShorthand) names.add(rootOf(argument));
    }
  },
  namesInBlock: () => [],
};

export const FRAMEWORKS: readonly Framework[] = [vue, svelte, { name: "astro" }];

/** The framework that a file of this name is a component of. */
export function frameworkOf(filename: string): Framework | undefined {
  return FRAMEWORKS.find(({ name }) => filename.endsWith(`.${name}`));
}

/** As `frameworkOf`, but also for Svelte's rune modules, such as `counter.svelte.ts`. */
export function frameworkCompiling(filename: string): Framework | undefined {
  return frameworkOf(filename.replace(/(?<=\.svelte)\.[jt]s$/, ""));
}

/** As `frameworkOf`, but also for a page. ESLint's plugins for HTML take the scripts out themselves, so only the command reads one. */
export function formatOf(filename: string): Framework | undefined {
  return /\.html?$/.test(filename) ? { name: "html" } : frameworkOf(filename);
}
