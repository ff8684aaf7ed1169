import { Linter } from "eslint";
import { beforeEach, expect, it } from "vitest";
import watertight from "../../../index.ts";
import { projectRange } from "../../../lib/react/project-range.ts";
import { folderWith } from "../../support/folder.ts";

let folder;
beforeEach(() => {
  folder = folderWith({ "node_modules/react/package.json": { name: "react", version: "18.3.1" } });
});

const save = (name, contents) => folder.write({ [name]: contents });
const peer = (react) => JSON.stringify({ peerDependencies: { react } });
const range = () => projectRange(folder.path("packages/ui/src/button.tsx"));
const installed = { range: "18.3.1", origin: "installed" };

it("takes the nearest package's peer range, and follows each change", () => {
  save("package.json", peer("^16"));
  expect(range()).toEqual({ range: "^16", origin: "peerDependencies" });
  save("packages/ui/package.json", peer("^17"));
  expect(range().range).toBe("^17");
  save("packages/ui/package.json", peer("^19"));
  expect(range().range).toBe("^19");
  save("packages/ui/package.json", `{ "name": "app" }`);
  expect(range()).toEqual(installed);
});

it.each([
  ["a BOM", `\uFEFF${peer("^17")}`],
  ["UTF-16", Buffer.from(`\uFEFF${peer("^17")}`, "utf16le")],
  ["a workspace range", peer("workspace:^17")],
  ["only react-dom", JSON.stringify({ peerDependencies: { "react-dom": "^17" } })],
])("reads a package.json with %s", (_, contents) => {
  save("package.json", contents);
  expect(range().range).toBe("^17");
});

it("looks past a package.json that only sets the module format", () => {
  save("package.json", peer("^17"));
  save("packages/ui/src/package.json", `{ "type": "module" }`);
  expect(range().range).toBe("^17");
});

it.each([
  peer("*"),
  peer(">=0"),
  peer("^18 || *"),
  peer("catalog:react18"),
  peer(17),
  `{ "peerDep`,
  "",
  "null",
  `{ "peerDependencies": null }`,
])("falls back to the installed version for %j", (contents) => {
  save("package.json", contents);
  expect(range()).toEqual(installed);
});

it.each([
  { name: "@preact/compat", version: "17.1.2" },
  { name: "react", version: "0.0.0-experimental-1a2b3c-20250101" },
])("knows no version where $name $version is installed", (manifest) => {
  save("package.json", "{}");
  save("node_modules/react/package.json", JSON.stringify(manifest));
  expect(range()).toBeUndefined();
});

it.each([
  "src/button.test.tsx",
  "src/button.stories.jsx",
  "src/__tests__/button.tsx",
  "test/helpers.ts",
  ".storybook/preview.tsx",
])("holds %s, which is not shipped, to the installed version", (name) => {
  save("tests/ui/package.json", peer("^17"));
  expect(projectRange(folder.path(`tests/ui/${name}`))).toEqual(installed);
  expect(projectRange(folder.path("tests/ui/src/latest.tsx")).range).toBe("^17");
});

it.each([
  ["14.2.35", "app/form.tsx", ["useActionState"]],
  ["14.2.35", "components/form.tsx", ["useActionState"]],
  ["14.2.35", "pages/form.tsx", ["useActionState", "useOptimistic", "useFormStatus"]],
  ["15.1.0", "app/form.tsx", []],
])("with Next %s and React 18, %s lacks %j", (next, name, lacking) => {
  folder.write({ "package.json": { dependencies: { next } }, "app/layout.tsx": "" });
  const code = `import { useActionState, useOptimistic } from "react"; import { useFormStatus } from "react-dom";
    useActionState(); useOptimistic(); useFormStatus();`;
  const config = {
    files: ["**/*.tsx"],
    plugins: { watertight },
    rules: { "watertight/no-unsupported-react-feature": 2 },
  };
  const messages = new Linter({ cwd: folder.root }).verify(code, config, folder.path(name));
  expect([...new Set(messages.map(({ message }) => /use\w+/.exec(message)[0]))]).toEqual(lacking);
});
