import { expect, it } from "vitest";
import { fingerprintOf } from "../../../lib/settings/fingerprint.ts";
import { folderWith } from "../../support/folder.ts";

const project = {
  ".watertightrc": { using: true },
  "app/package.json": { version: "1.0.0" },
  "app/src/watertight.config.js": 'export { default } from "../shared.js";',
  "app/shared.js": "export default {};",
};

function changesWith(files) {
  const folder = folderWith(project);
  const before = fingerprintOf(folder.path("app"));
  folder.write(files);
  return fingerprintOf(folder.path("app")) !== before;
}

it.each([
  ["settings above the working folder", { ".watertightrc": { using: false } }],
  ["new settings below it", { "app/test/.watertightrc": { using: true } }],
  ["a new key in package.json", { "app/package.json": { watertight: {} } }],
  ["a file that a script imports", { "app/shared.js": "export default { using: true };" }],
  ["settings that break", { ".watertightrc": "{" }],
])("changes with %s", (_, files) => {
  expect(changesWith(files)).toBe(true);
});

it.each([
  ["a comment", { ".watertightrc": '{ "using": true } // new' }],
  ["the rest of package.json", { "app/package.json": { version: "1.0.10" } }],
  ["a dependency's settings", { "app/node_modules/a/.watertightrc": { using: false } }],
])("stays with %s", (_, files) => {
  expect(changesWith(files)).toBe(false);
});
