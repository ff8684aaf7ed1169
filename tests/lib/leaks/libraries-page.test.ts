import path from "node:path";
import { format, resolveConfig } from "prettier";
import { expect, it } from "vitest";
import { catalog } from "../../../lib/leaks/catalog/catalog.ts";
import { closingCall } from "../../../lib/leaks/model/closers.ts";

const INTRODUCTION = `# Libraries

The resources that the rules know without being told. [Resources](resources.md) says how other libraries are recognised, and how to add one.

The last column says when one is reported:

- **Always**: the function that starts it must end it or hand it on.
- **Long-lived**: it may outlive a function, but not an effect, a component or an object.
- **Client**: as long-lived, and also where a function awaits its answers and then drops it.
- **Optional**: it need not be ended.
- **In loops**: only where a loop goes round again and leaves it behind.

Whatever the column says, it is a leak to end a long-lived or optional one on one path and skip that on another.

<!-- Generated from lib/leaks/catalog/ by: npx vitest run libraries-page --update -->

| Library | Started by | Ended by | Reported |
| --- | --- | --- | --- |
`;

const LIFETIMES = { longLived: "Long-lived", optional: "Optional", perRound: "In loops" };
const code = (names) => [...new Set(names)].map((name) => `\`${name}\``).join(", ");

function rowOf(entry) {
  const { libraries, startedBy, arrives, when, servesRequests, lifetime } = entry;
  const starters = startedBy.map((name) => (name === "default" ? "default export" : name.replace("static ", "")));
  const note =
    arrives?.asParameter !== undefined ? " (given to its callback)" : when?.name ? ` (over \`${when.name}\`)` : "";
  const cells = [
    libraries.map((name) => (name === "global" ? "Globals" : code([name]))).join(", "),
    code(starters) + note,
    code([closingCall(entry, "it", undefined)]),
    servesRequests ? "Client" : (LIFETIMES[lifetime] ?? "Always"),
  ];
  return `| ${cells.join(" | ")} |`;
}

it("docs/libraries.md lists the catalog", async () => {
  const filepath = path.join(import.meta.dirname, "../../../docs/libraries.md");
  const page = await format(INTRODUCTION + catalog.map(rowOf).join("\n"), {
    ...(await resolveConfig(filepath)),
    filepath,
  });
  await expect(page).toMatchFileSnapshot(filepath);
});
