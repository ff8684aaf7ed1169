import fc from "fast-check";

const index = fc.nat(5);
const simple = (kind, weight) => ({ weight, arbitrary: fc.record({ kind: fc.constant(kind), x: index, y: index }) });

const { body } = fc.letrec((tie) => {
  const nested = (kind, weight, blocks) => ({
    weight,
    arbitrary: fc.record({ kind: fc.constant(kind), x: index, blocks: fc.tuple(...Array(blocks).fill(tie("block"))) }),
  });
  return {
    statement: fc.oneof(
      { maxDepth: 3, depthIdentifier: "statement" },
      { weight: 30, arbitrary: tie("leaf") },
      nested("if", 4, 2),
      nested("loop", 3, 1),
      nested("label", 1, 1),
      nested("switch", 1, 2),
      nested("catch", 2, 2),
      nested("finally", 3, 2),
      nested("catchFinally", 1, 3),
      nested("guarded", 4, 1),
    ),
    leaf: fc.oneof(
      simple("declare", 4),
      simple("assign", 2),
      simple("use", 4),
      simple("close", 6),
      simple("closeIfSet", 1),
      simple("closeIfFlag", 1),
      simple("setFlag", 1),
      simple("alias", 2),
      simple("clear", 1),
      simple("jump", 3),
      simple("return", 1),
      simple("handOn", 1),
      simple("throw", 1),
    ),
    block: fc.array(tie("statement"), { maxLength: 3 }),
    body: fc.array(tie("statement"), { minLength: 2, maxLength: 5 }),
  };
});

/** Prints a function whose every decision is read from `choice` or `again`, and whose calls may all throw. */
function print(statements) {
  let count = 0;
  const block = (list, outer) => {
    const scope = { ...outer, names: [...outer.names] };
    return list.map((statement) => one(statement, scope)).join("\n");
  };
  const one = ({ kind, x, y, blocks = [] }, scope) => {
    const id = count++;
    const name = scope.names[x % scope.names.length];
    const mutable = x % 2 ? "a" : "b";
    const inner = (n, jumps = []) => `{\n${block(blocks[n], { ...scope, jumps: [...scope.jumps, ...jumps] })}\n}`;
    switch (kind) {
      case "declare":
        scope.names.unshift(`r${id}`, `r${id}`, `r${id}`);
        return `const r${id} = acquire(${id});`;
      case "guarded":
        scope.names.unshift(`r${id}`);
        return `const r${id} = acquire(${id});\ntry ${inner(0)} finally {\nr${id}.close();\n}`;
      case "assign":
        return `${mutable} = acquire(${id});`;
      case "use":
        return `use(${name});`;
      case "close":
        return name.startsWith("r") ? `${name}.close();` : `${name}?.close();`;
      case "closeIfSet":
        return `if (${name} !== undefined) ${name}.close();`;
      case "closeIfFlag":
        return `if (${y % 2 ? "!" : ""}flag) ${name}?.close();`;
      case "setFlag":
        return `flag = ${y % 2 === 0};`;
      case "alias":
        return `${y % 2 ? "a" : "b"} = ${name};`;
      case "clear":
        return `${mutable} = undefined;`;
      case "jump":
        return `if (choice.c${id}) ${scope.jumps.at(y % Math.max(scope.jumps.length, 1)) ?? "return"};`;
      case "return":
        return "return;";
      case "handOn":
        return `return ${name};`;
      case "throw":
        return "throw failure.error;";
      case "if":
        return `if (choice.c${id}) ${inner(0)} else ${inner(1)}`;
      case "loop": {
        const loopBody = inner(0, ["break", "continue", `break l${id}`, `continue l${id}`]);
        return x % 2 ? `l${id}: while (again.l${id}) ${loopBody}` : `l${id}: do ${loopBody} while (again.l${id});`;
      }
      case "label":
        return `l${id}: ${inner(0, [`break l${id}`])}`;
      case "switch":
        return `switch (choice.c${id}) {\ncase true: ${inner(0, ["break"])}\n${x % 2 ? "break;" : ""}\ndefault: ${inner(1, ["break"])}\n}`;
      case "catch":
        return `try ${inner(0)} catch ${inner(1)}`;
      case "finally":
        return `try ${inner(0)} finally ${inner(1)}`;
      default:
        return `try ${inner(0)} catch ${inner(1)} finally ${inner(2)}`;
    }
  };
  return `function run() {\nlet a, b;\nlet flag = false;\n${block(statements, { names: ["a", "b"], jumps: [] })}\n}\n`;
}

export const functions = body.map(print).filter((code) => code.includes("acquire("));

export const declarations = `
declare function acquire(site: number): { close(): void };
/** @borrowed resource */
declare function use(resource: unknown): void;
declare const choice: Record<string, boolean>, again: Record<string, boolean>, failure: { error: Error };
`;

/**
 * Runs a generated function along every path, with each loop going round at most `rounds` times.
 * Returns the acquisitions that leak, those that leak with no exception on the way, and those that are misused.
 */
export function runEveryPath(code, rounds) {
  const truth = { leaks: new Set(), plainLeaks: new Set(), misused: new Set() };
  const run = new Function("acquire", "use", "choice", "again", "failure", `${code}; return run();`);
  for (let script = []; script;) {
    let position = 0;
    const decide = () => (script[position++] ??= false);
    const [resources, turns] = [[], new Map()];
    const failure = {
      get error() {
        for (const resource of resources) resource.sawException = true;
        return failure;
      },
    };
    const mayThrow = () => {
      if (decide()) throw failure.error;
    };
    const acquire = (site) => {
      mayThrow();
      const resource = {
        site,
        isOpen: true,
        close: () => (resource.isOpen ? (resource.isOpen = false) : truth.misused.add(site)),
      };
      resources.push(resource);
      return resource;
    };
    const use = (resource) => {
      if (resource?.isOpen === false) truth.misused.add(resource.site);
      mayThrow();
    };
    const again = (_, loop) => turns.set(loop, (turns.get(loop) ?? 0) + 1).get(loop) <= rounds && decide();

    let returned;
    try {
      returned = run(acquire, use, new Proxy({}, { get: decide }), new Proxy({}, { get: again }), failure);
    } catch (error) {
      if (error !== failure) throw error;
      for (const resource of resources) resource.sawException = true;
    }
    for (const { site, sawException } of resources.filter((each) => each.isOpen && each !== returned)) {
      truth.leaks.add(site);
      if (!sawException) truth.plainLeaks.add(site);
    }
    const last = script.lastIndexOf(false);
    script = last < 0 ? undefined : [...script.slice(0, last), true];
  }
  return truth;
}
