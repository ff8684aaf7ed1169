import type * as TS from "typescript";
import { nearestManifest } from "../../../settings/nearest-manifest.ts";
import { cachedBy } from "../../../types/cache.ts";
import { ts } from "../../../types/compiler.ts";
import { calleeName, wrapped } from "../../../types/syntax/calls.ts";
import { nameOf } from "../../../types/syntax/nodes.ts";
import { containerOf, namesWithin } from "../../../types/syntax/scopes.ts";
import { WRAPS_A_FUNCTION } from "../../model/vocabulary.ts";
import { type Identity, stemOf } from "./mentions.ts";
import type { Source } from "./shelf.ts";
import type { Sources } from "./sources.ts";

/** What the project knows a component's file, or a class, function or constant at the top of a module by. */
export function identityOf(unit: TS.Node): Identity | undefined {
  const file = unit.getSourceFile();
  if (unit === file)
    return {
      file,
      name: stemOf(file.fileName).replaceAll(/(?:^|[-_.])(\w)/g, (_, letter: string) => letter.toUpperCase()),
      isDefault: true,
    };
  const declaration = ts.isClassDeclaration(unit) || ts.isFunctionDeclaration(unit) ? unit : holderOfWrapped(unit);
  if (!declaration || !ts.isSourceFile(containerOf(declaration))) return undefined;
  if (ts.isExportAssignment(declaration)) return { file, name: undefined, isDefault: true };
  const name = nameOf(declaration.name);
  const isNamedAsDefault = (word: TS.Node): boolean =>
    ts.isExportAssignment(word.parent) || (ts.isExportSpecifier(word.parent) && word.parent.name.text === "default");
  const isDefault =
    (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Default) !== 0 ||
    namesWithin(file, name ?? "").some(isNamedAsDefault);
  return { file, name, isDefault };
}

/** The constant or default export that holds a value, perhaps as `memo(value)`, `connect(…)(value)` or `lazy(() => value)`. */
export function holderOfWrapped(value: TS.Node): TS.VariableDeclaration | TS.ExportAssignment | undefined {
  const { parent } = wrapped(value);
  if (ts.isVariableDeclaration(parent) || ts.isExportAssignment(parent)) return parent;
  const isLoaded =
    ts.isArrowFunction(parent) && ts.isCallExpression(value) && value.expression.kind === ts.SyntaxKind.ImportKeyword;
  const isWrapped =
    ts.isCallExpression(parent) &&
    parent.arguments[0] === wrapped(value) &&
    (ts.isCallExpression(parent.expression) || WRAPS_A_FUNCTION.test(calleeName(parent) ?? ""));
  return isLoaded || isWrapped ? holderOfWrapped(parent) : undefined;
}

const DEFINITION = /\.define\(\s*["'`]([\w-]+)["'`],\s*([\w$]+)/g;

/** The tags of a custom element or an Angular component. */
export function tagsOf(sources: Sources, unit: TS.Node): string[] {
  if (!ts.isClassLike(unit)) return [];
  const decorators = (ts.getDecorators(unit) ?? []).map((each) => each.getText()).join();
  const declared = /(?:customElement\(|selector:)\s*["'`]([a-z][\w-]*)["'`]/.exec(decorators)?.[1];
  const name = unit.name?.text;
  if (declared !== undefined || name === undefined) return declared === undefined ? [] : [declared];
  const definitions = sources.holding(name).flatMap(({ text }) => [...text.matchAll(DEFINITION)]);
  return definitions.flatMap(([, tag = "", defined]) => (defined === name ? tag : []));
}

/** The component whose template a file is. */
export function componentWithTemplate(sources: Sources, template: Source): TS.Node | undefined {
  const tree = sources.named(template.name.replace(/\.html$/, ".ts"))[0]?.tree();
  return tree?.statements.find((each) => ts.isClassDeclaration(each) && each.getText().includes("templateUrl"));
}

/** Whether a file is part of a package that others install, and whose users we cannot see. */
export function isPublished({ fileName }: TS.SourceFile): boolean {
  const manifest = nearestManifest(fileName);
  if (!manifest || manifest.private === true || manifest.engines?.vscode !== undefined) return false;
  return (
    (manifest.main ?? manifest.exports ?? manifest.module) !== undefined &&
    !("electron" in { ...manifest.devDependencies })
  );
}

/** Whether a file belongs to a program that is started, so that no stranger calls its functions or waits for it to exit. */
export const isOfApplication = cachedBy((file: TS.SourceFile): boolean => {
  const manifest = nearestManifest(file.fileName) ?? {};
  const { types, typings, exports, module, peerDependencies, bin, scripts, devDependencies } = manifest;
  if (isPublished(file) && (exports ?? module ?? peerDependencies ?? (bin ? undefined : (types ?? typings))))
    return false;
  const isStarted = ["start", "dev", "serve", "watch"].some((name) => name in { ...scripts });
  return isStarted || !!bin || "electron" in { ...devDependencies };
});
