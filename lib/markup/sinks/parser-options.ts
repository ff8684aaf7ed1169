import type * as TS from "typescript";
import { definitionOf } from "../../types/checker/definition.ts";
import { ts } from "../../types/compiler.ts";
import type { Dialect } from "../dialects.ts";

/** The dialect as the other props of one react-jsx-parser element change it. A spread may set any of them. */
export function withParserOptions(
  checker: TS.TypeChecker,
  dialect: Dialect,
  { properties }: TS.JsxAttributes,
): Dialect {
  const hasSpread = properties.some(ts.isJsxSpreadAttribute);
  const option = (name: string): TS.JsxAttribute | undefined =>
    properties.filter(ts.isJsxAttribute).find((each) => each.name.getText() === name);
  const autoClose = option("autoCloseVoidElements");
  const written = autoClose?.initializer?.getText() ?? (autoClose ? "{true}" : undefined);
  const isUncertain = written === undefined ? hasSpread : written !== "{true}" && written !== "{false}";
  return {
    ...dialect,
    closesVoidTags: written === "{true}",
    mayCloseVoidTags: isUncertain,
    dropsHandlers: dialect.dropsHandlers === true && !hasSpread && !option("blacklistedAttrs"),
    components: keysOf(checker, option("components")),
  };
}

function keysOf(checker: TS.TypeChecker, attribute: TS.JsxAttribute | undefined): Set<string> {
  const { initializer } = attribute ?? {};
  const value = initializer && ts.isJsxExpression(initializer) ? initializer.expression : undefined;
  // The object is often cast to `any`.
  const members = value ? checker.getTypeAtLocation(definitionOf(checker, value)).getProperties() : [];
  return new Set(members.map(({ name }) => name));
}
