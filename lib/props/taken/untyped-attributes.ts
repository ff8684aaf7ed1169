import type { Host } from "../../markup/element.ts";
import { nearestManifest } from "../../settings/nearest-manifest.ts";
import type { Shape } from "./shape.ts";

/** As `tag attribute`: what browsers or styled-jsx act on, though the typings leave it out. */
const UNTYPED_ATTRIBUTES =
  /^(?:\w+ (?:align|xmlns)|(?:table|img) border|t(?:able|head|body|foot|[rdh]) (?:bgcolor|valign|nowrap)|input (?:webkit|moz)?directory|iframe credentialless|style (?:jsx|global))$/;

/** The attributes of SVG that React turns into their hyphenated form, with the first version that does. */
const SVG_ALIASES = new Map([
  ["transformOrigin", [19, 0]],
  ["maskType", [19, 3]],
]);

/** Whether an attribute works on a tag, whose typings are `shapes`, though they lack it. */
export function isUntypedAttribute(tag: string, name: string, shapes: readonly Shape[], host: Host): boolean {
  if (UNTYPED_ATTRIBUTES.test(`${tag} ${name}`)) return true;
  const since = SVG_ALIASES.get(name);
  if (!since || (host.renderer ?? "react") !== "react") return false;
  return shapes.some(({ props }) => props.has("strokeWidth")) && !hasReactBefore(since, host);
}

function hasReactBefore([major = 0, minor = 0]: readonly number[], { semantics }: Host): boolean {
  const version = nearestManifest(semantics.sourceFile.fileName, "node_modules/react/package.json")?.version;
  if (typeof version !== "string") return false;
  const [ownMajor = 0, ownMinor = 0] = version.split(".").map(Number);
  return ownMajor < major || (ownMajor === major && ownMinor < minor);
}
