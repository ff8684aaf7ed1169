import { version } from "react";
import { expect, it } from "vitest";
import { ANY_EXPORT, EXPORTS, featureOf } from "../../../lib/react/features.ts";
import { lacksOf } from "../../../lib/react/support.ts";
import { load } from "../../../lib/types/load.ts";

const MODULES = [
  "react",
  "react-dom",
  "react-dom/server",
  "react-dom/server.node",
  "react-dom/static.node",
  "react-dom/test-utils",
];

it.each(MODULES)("agrees with the installed %s on what is there and what is gone", (module) => {
  const rows = [...EXPORTS.get(module)].filter(([name]) => name !== ANY_EXPORT);
  const listed = rows.map(([name, feature]) => [name, !lacksOf(version).has(feature)]);
  expect(listed).toEqual(rows.map(([name]) => [name, name in load(module)]));
});

it.each([
  ["react", "act", "18.3.0", "tooNew"],
  ["react", "act", "^18.3.1", undefined],
  ["react", "use", "^19 || ^18", "tooNew"],
  ["react", "use", "^19.0.0-rc.1 || 0.0.0-experimental-1a2b", undefined],
  ["react", "Activity", "19.2.0-canary-1a2b-20250101", undefined],
  ["react-dom", "render", ">=16 <19.0.0-0", undefined],
  ["react-dom", "render", "16 - 18", undefined],
  ["react-dom", "render", "^18 || 19.0.0-rc.1", "removed"],
  ["react-dom", "createRoot", "17", "tooNew"],
])("%s's %s under %s: %s", (module, name, range, lack) => {
  expect(lacksOf(range).get(featureOf({ module, path: [name] }))).toBe(lack);
});
