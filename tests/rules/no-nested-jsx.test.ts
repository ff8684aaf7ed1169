import { Linter } from "eslint";
import { format } from "prettier";
import { describe, expect, it } from "vitest";
import rule from "../../rules/no-nested-jsx.ts";
import { folderWith } from "../support/folder.ts";
import { fix, lint } from "../support/lint.ts";
import { code, expectMarks } from "../support/marked.ts";
import { compileErrors } from "../support/program.ts";
import { at, testRule } from "../support/rule-tester.ts";

const rules = { "no-nested-jsx": true };
const REACT = 'import { Card, Icon } from "react-ui"; import "react";\n';
const untyped = { filename: "file.jsx", typed: false };
const inFunction = (body) => `${REACT}function View({ a, ok, rows }) {\n  ${body}\n}`;

const guard = "export function Job(error?: Error) {\n  return <p>{error && <em>{error.message}</em>}</p>;\n}";
testRule(
  rule,
  {
    valid: ["<p a={1} b=<b />>{[1].map(String)}<b /></p>"],
    invalid: [
      {
        code: guard,
        output: guard.replace(
          /return .*/,
          "const errorContent = error && <em>{error.message}</em>;\n  return <p>{errorContent}</p>;",
        ),
        errors: [{ messageId: "nested", ...at(guard, "{error && <em>{error.message}</em>}") }],
      },
    ],
  },
  { filename: "file.tsx" },
);

describe("reports", () => {
  it.each([
    [
      [],
      "<p a=«nested:{<b />}» «nested:{...{ b: <b /> }}»>«nested:{rows.map(() => <b>«nested:{a ? <i /> : <u />}»</b>)}»</p>",
    ],
    [["attributes"], "<p a={<b>«nested:{a && <i />}»</b>}>«nested:{rows.map(() => <b />)}»</p>"],
    [
      ["callbacks"],
      "<p a=«nested:{<b />}» b={() => <b />}>{a && rows.map(() => <b />)}«nested:{a ? rows.map(() => <b />) : <i />}»</p>",
    ],
  ])("allowing %j", (allow, source) => {
    expectMarks({ "no-nested-jsx": { allow } }, source, untyped);
  });

  it("allows nothing in jsx(), whose parser cannot read it", () => {
    expectMarks(
      { "no-nested-jsx": { allow: ["callbacks", "attributes"] } },
      code`import Parser from "react-jsx-parser";
      declare function jsx(markup: string): unknown;
      jsx("<p a=«nestedInString:{<b />}»>«nestedInString:{rows.map(() => <b>it's</b>)}» {a <b ? '<i />' : 1}</p>");
      <Parser jsx="<p a={<b />}>{rows.map(() => <b>«nested:{a && <i />}»</b>)}</p>" />;`,
    );
  });
});

describe("the fix", () => {
  it.each([
    [
      "return <Card icon={<Icon />}>{rows.map((row) => <b />)}</Card>;",
      "const icon = <Icon />;\n  const rowElements = rows.map((row) => <b />);\n  return <Card icon={icon}>{rowElements}</Card>;",
    ],
    [
      "const icon = <p>{ok ? <Icon /> : null}</p>",
      "const okIcon = ok ? <Icon /> : null\n  const icon = <p>{okIcon}</p>",
    ],
    [
      "// Why.\n  return wrap(<p>{/* first */ a && <Icon /> // last\n  }</p>, next());",
      "/* first */\n  const icon = a && <Icon />; // last\n  // Why.\n  return wrap(<p>{icon}</p>, next());",
    ],
    [
      "if (a) { return <p default={<b />} />; }",
      "if (a) { const defaultElement = <b />; return <p default={defaultElement} />; }",
    ],
    [
      "return <p onClick={() => next()}>{a && <b />}{ok && <b />}</p>;",
      "const okContent = ok && <b />;\n  return <p onClick={() => next()}>{a && <b />}{okContent}</p>;",
    ],
    [
      "return (\n    <p>\n      {ok && (\n        <b />\n      )}\n    </p>\n  );",
      "const okContent = ok && <b />;\n  return <p>{okContent}</p>;",
    ],
    [
      "return (\n    <p>\n      {ok && <b>{`x\n      y`}</b>}\n    </p>\n  );",
      "const okContent = ok && <b>{`x\n      y`}</b>;\n  return <p>{okContent}</p>;",
    ],
  ])("rewrites %j", (before, after) => {
    expect(fix(inFunction(before), rules, untyped)).toBe(inFunction(after));
    const withCrlf = (text) => inFunction(text).replaceAll("\n", "\r\n");
    expect(fix(withCrlf(before), rules, untyped)).toBe(withCrlf(after));
  });

  it.each([
    "return a ? <p>{a.b && <b />}</p> : null;",
    "return wrap?.(<p>{a && <b />}</p>);",
    "return <p id={next()}>{a && <b />}</p>;",
    "return <p>{rows.length}{rows.pop() && <b />}</p>;",
    "let n = 0; const bump = () => n++; return <p id={n}>{bump() && <b />}</p>;",
    "const o = { get id() { return a++; } }; return <p id={o.id}>{a && <b />}</p>;",
    "const n = 1, view = <p>{n && <b />}</p>;",
    "if (a) return <p>{a && <b />}</p>;",
    "switch (a) { case 1: return <p>{a && <b />}</p>; }",
    "class Row { view = <p>{a && <b />}</p>; }",
    "return <Card render={() => <b />} items={[<b />]} slots={a && { b: <b /> }} />;",
    "return <Card tabs={rows.map(() => ({ kind: 'a', label: <b /> }))} />;",
    "return <If condition={a}>{a.b && <b />}</If>;",
    "return <fbt>{a && <b />}</fbt>;",
    "return <p>\n{/* @ts-expect-error */}\n{a.b && <b />}</p>;",
    "// eslint-disable-next-line no-undef\nreturn <p>{b && <b />}</p>;",
  ])("leaves %j", (body) => {
    const messages = lint(inFunction(body), rules, untyped).filter(({ ruleId }) => ruleId);
    expect(messages).not.toEqual([]);
    expect(messages.filter((message) => message.fix ?? message.suggestions)).toEqual([]);
  });

  it.each([
    ['import "solid-js";', {}, false],
    ["/** @jsxImportSource vue */", {}, false],
    ["", { jsx: "preserve", jsxImportSource: "@builder.io/qwik" }, false],
    ['/** @jsx h */ import { h } from "snabbdom";', { jsx: "react" }, false],
    ['/** @jsx h */ import { h } from "preact";', { jsx: "react" }, true],
    ["", { jsxImportSource: "preact" }, true],
  ])("with %j and %j is offered: %s", (head, compilerOptions, isOffered) => {
    const [message] = lint(`${head}\n${guard}`, rules, { filename: "file.tsx", compilerOptions });
    expect(message.fix !== undefined).toBe(isOffered);
  });

  it("is a suggestion where an arrow function needs a block", () => {
    const { fixed, suggested } = expectMarks(
      rules,
      "export const Row = (ok: boolean) => (\n  <p>«nested:{ok && <b />}»</p>\n);",
    );
    expect(fixed).not.toContain("return");
    expect(suggested).toBe(
      "export const Row = (ok: boolean) => {\n  const okContent = ok && <b />;\n  return (\n    <p>{okContent}</p>\n  );\n};",
    );
  });

  it("lifts any number of siblings in one pass", () => {
    const siblings = Array.from(
      { length: 30 },
      (_, index) => `«nested:{lists.list${index}.map((row) => <b>{row}</b>)}»`,
    );
    const { fixed } = expectMarks(
      rules,
      `export function List(lists: Record<string, string[]>) {\n  return <p>${siblings.join("")}</p>;\n}`,
    );
    expect(lint(fixed, rules, { filename: "file.tsx" })).toEqual([]);
    expect(compileErrors({ "file.tsx": fixed })).toEqual([]);
  });
});

describe("the constant's name", () => {
  const lifted = (braces) => {
    const [message] = lint(inFunction(`return <p>{${braces}}</p>;`), rules, untyped);
    return message.fix
      ? /const (\w+)/.exec(message.fix.text)[1]
      : message.suggestions.map(({ messageId }) => messageId);
  };

  it.each([
    ['mode === "rename" && <form />', "renameForm"],
    ["kind === Kind.Upload && <Stack><input /></Stack>", "uploadInput"],
    ["canUndo && <Tooltip><Button /></Tooltip>", "undoButton"],
    ["a && <Button onClick={handleRedo} />", "redoButton"],
    ["!loading && page.error && <Alert />", "errorAlert"],
    ["copied ? <IconCheck /> : <IconCopy />", "copiedIcon"],
    ["starred && <Text><IconStar /></Text>", "starredIcon"],
    ["rows.length === 0 && <Text>None</Text>", "noRowsText"],
    ["user !== null && <Avatar />", "userAvatar"],
    ["!isEditing && <Stack><b /><i /></Stack>", "notEditingContent"],
    ["opened && <ShareModal />", "shareModal"],
    ["dry ? <SunnyGlyph /> : <RainyGlyph />", "glyph"],
    ["a ? <NewUserForm /> : b ? <EditUserForm /> : <UserForm />", "userForm"],
    ["isMobile ? <SmallScreen /> : <WideScreen />", "mobileScreen"],
    ["isEditing ? <EditForm /> : <PageView />", "editingContent"],
    ["showMenu && <Menu />", "menu"],
    ["entries.length > 0 ? entries.map(() => <li />) : <Empty />", "entryElements"],
  ])("for %s is %s", (braces, name) => {
    expect(lifted(braces)).toBe(name);
  });

  it.each([
    "a && <Stack><b /><i /></Stack>",
    "a && <Alert />",
    "a > 1 ? <b /> : <i />",
    "a ? <EditForm /> : <PageView />",
  ])("for %s is left to the author", (braces) => {
    expect(lifted(braces)).toEqual(["lift"]);
  });

  it("is never numbered by the fix", () => {
    const fixed = fix(inFunction(`return <p>${"{ok && <Stack />}".repeat(4)}</p>;`), rules, untyped);
    expect(fixed.match(/const \w+/g)).toEqual(["const okContent", "const okElement"]);
  });
});

describe("a file that Prettier accepts", () => {
  const BUTTON = '<Button variant="subtle" color="gray" onClick={onRetry}>Try again</Button>';
  const BADGE = '<Badge variant="outline" color="green" size="xs" radius="small" tone="calm" />';

  it.each([
    `<div>{failed && ${BUTTON}}</div>`,
    `<div><div><h1>Jobs</h1>{verified && ${BADGE}}</div></div>`,
    `<div>{workspace.settings.isEnabled && currentUser.role.canManageMembers && failed && ${BUTTON}}</div>`,
    `<div>{(currentUser.id === comment.creatorId || spaceRole === "administrator") && ${BUTTON}}</div>`,
    `<div>{busy ? ${BADGE} : failed ? ${BUTTON} : null}</div>`,
    `<div>{status === "failed" ? ${BUTTON} : <Spinner />}</div>`,
    `<div>{chosenLabel ?? <Placeholder>{translate("Select one of these")}</Placeholder>}</div>`,
    `<Card title="Plan" kind="wide" tone="calm" footer={<Icon name="chevron-down-small" />} />`,
    `<ul>{visibleRows.map((row) => <Row key={row.id} row={row} />)}</ul>`,
  ])("stays so after a lift from %s", async (markup) => {
    // The width is that of the .prettierrc.json above the test project.
    const formatted = (text) => format(text, { parser: "babel", printWidth: 120 });
    const nested = `${"if (ok) {".repeat(18)}return ${markup};${"}".repeat(18)}`;
    const before = await formatted(inFunction(nested));
    const after = fix(before, rules, untyped);
    expect(after).toContain("const ");
    expect(after).toBe(await formatted(after));
  });
});

it("lifts a condition of 1,000 operands", () => {
  const condition = Array.from({ length: 1000 }, (_, index) => `rows.flag${index}`).join(" && ");
  expect(fix(inFunction(`return <p>{${condition} && <Icon />}</p>;`), rules, untyped)).toContain(
    "<p>{flag999Icon}</p>",
  );
});

describe("a tag with one attribute to a line", () => {
  function fixedIn(files, text) {
    const { root, path } = folderWith(files);
    const config = {
      files: ["*.jsx"],
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
      plugins: { watertight: { rules: { lift: rule } } },
      rules: { "watertight/lift": 2 },
    };
    return new Linter({ cwd: root }).verifyAndFix(text, config, path("file.jsx")).output;
  }
  const spread = (markup) => format(inFunction(`return ${markup};`), { parser: "babel", singleAttributePerLine: true });
  const MARKUP = [
    '<p>{dry ? <SunnyGlyph id="sky" title="dry" /> : <RainyGlyph title="wet" />}</p>',
    '<p id="a" title="b">{ok && <Icon id="c" title="d" />}</p>',
    '<Card title="Plan" footer={<Icon />} />',
  ];

  describe.each([
    ["no Prettier", {}],
    ["singleAttributePerLine", { ".prettierrc": { singleAttributePerLine: true } }],
    ["Prettier's defaults, which did not write it", { ".prettierrc": {} }],
  ])("with %s", (_, files) => {
    it.each(MARKUP)("stays so in %s", async (markup) => {
      const after = fixedIn(files, await spread(markup));
      expect(after).toContain("const ");
      expect(after).toBe(await format(after, { parser: "babel", singleAttributePerLine: true }));
    });
  });
});
