import type { JsxStringSink } from "../settings/types.ts";

/** How one kind of JSX string is read. */
export interface Dialect {
  readonly name: JsxStringSink["dialect"];
  /** Values come in the holes of a template, or in braces in the text. */
  readonly values: "holes" | "braces";
  /** Where `<Name>` and `{name}` are looked up. */
  readonly names?: "scope" | "props";
  /** `$name`, `${…}` and the control tags. */
  readonly macros?: boolean;
  readonly htmlComments: boolean;
  /** `<br>` needs no slash. */
  readonly closesVoidTags: boolean;
  /** An option that we cannot read says whether it does. */
  readonly mayCloseVoidTags?: boolean;
  /** Braces are run by an interpreter, which knows only part of JavaScript. */
  readonly interprets?: boolean;
  /** `class`, `tabindex` and a `style` in text are translated for React, on components too. */
  readonly translates?: boolean;
  /** Props whose names start with `on` never arrive. */
  readonly dropsHandlers?: boolean;
  /** Names that stand for components, even in lower case. */
  readonly components?: ReadonlySet<string>;
  /** Tags left open at the end are closed, and the name in a closing tag is not read. */
  readonly forgiving?: boolean;
  /** The value of an attribute that is given none. */
  readonly bareValue: true | "";
  /** The names that are decoded: none, those of JSX compilers, or those of browsers. */
  readonly entities: "none" | "jsx" | "html";
}

export const DIALECTS: Readonly<Record<Dialect["name"], Dialect>> = {
  htm: { name: "htm", values: "holes", htmlComments: true, closesVoidTags: false, bareValue: true, entities: "none" },
  solid: {
    name: "solid",
    values: "holes",
    htmlComments: true,
    closesVoidTags: true,
    forgiving: true,
    bareValue: "",
    entities: "html",
  },
  jsx: {
    name: "jsx",
    values: "braces",
    names: "scope",
    macros: true,
    htmlComments: true,
    closesVoidTags: false,
    bareValue: true,
    entities: "jsx",
  },
  "react-jsx-parser": {
    name: "react-jsx-parser",
    values: "braces",
    names: "props",
    interprets: true,
    translates: true,
    dropsHandlers: true,
    htmlComments: false,
    closesVoidTags: false,
    bareValue: true,
    entities: "jsx",
  },
};
