// Compares the trees that are read off the native compiler's tables with those that our own compiler parses.
import { ts } from "../../lib/types/compiler.ts";
import { Channel } from "../../lib/types/native/channel.ts";
import { NodeTable } from "../../lib/types/native/node-table.ts";
import { TableTree } from "../../lib/types/native/table-tree.ts";
import { compilerPathOf } from "../../lib/types/programs/host.ts";

/** For each text, by its file's absolute name: its tree, or undefined where that is left to the parser. */
export function tableTreesOf(texts) {
  const names = Object.keys(texts);
  const files = Object.fromEntries(names.map((name) => [compilerPathOf(name), texts[name]]));
  const channel = new Channel(import.meta.dirname);
  try {
    const compilerOptions = { noLib: true, noResolve: true, types: [], jsx: 1, allowJs: true, moduleDetection: 1 };
    const { snapshot, projects } = channel
      .askLater("createSnapshot", {
        fileSystem: { kind: "layer", files },
        createPrograms: [{ rootFiles: Object.keys(files), compilerOptions }],
      })
      .wait();
    const tableOf = (file) =>
      new NodeTable(channel.post("getSourceFile", { snapshot, project: projects[0].handle, file }).wait());
    return new Map(
      names.map((name) => [name, TableTree.of(name, texts[name], () => tableOf(compilerPathOf(name)))?.file]),
    );
  } finally {
    channel.close();
  }
}

export function parsed(name, text) {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo };
  return ts.createSourceFile(name, text, options, true);
}

/** The compiler's own bookkeeping, what only its printer reads, and old names of other members. */
const UNREAD =
  /^(id|parent|transformFlags|modifierFlagsCache|multiLine|templateFlags|numericLiteralFlags|hasExtendedUnicodeEscape|assertClause|assertions|possiblyExhaustive)$/;
const { BlockScoped, OptionalChain, Namespace, NestedNamespace, GlobalAugmentation } = ts.NodeFlags;
const FLAGS = BlockScoped | OptionalChain | Namespace | NestedNamespace | GlobalAugmentation;

function childrenOf(node) {
  const children = [];
  ts.forEachChild(node, (child) => void children.push(child));
  return children;
}

/** What differs, as lines to read. */
export function differences(expected, actual) {
  const found = [];
  const outline = (value) =>
    typeof value === "object"
      ? `${Array.isArray(value) ? `${value.length} ${value.hasTrailingComma}` : value.kind} at ${value.pos}-${value.end}`
      : value;
  function compare(at, member, wanted, given) {
    if (outline(wanted) !== outline(given))
      found.push(`${ts.SyntaxKind[at.kind]}.${member} at ${at.pos}: ${outline(given)}, not ${outline(wanted)}`);
  }
  compare(expected, "errors", expected.parseDiagnostics.length, 0);
  for (const member of ["statements", "isDeclarationFile", "languageVariant"])
    compare(expected, member, expected[member], actual[member]);
  compare(expected, "isModule", ts.isExternalModule(expected), ts.isExternalModule(actual));

  for (const pairs = [[expected, actual]]; pairs.length > 0;) {
    const [wanted, given] = pairs.pop();
    for (const member of ts.isSourceFile(wanted) ? [] : Object.keys(wanted)) {
      if (member === "flags") compare(wanted, member, wanted.flags & FLAGS, given.flags);
      else if (member === "isExportEquals") compare(wanted, member, wanted[member] ?? false, given[member]);
      else if (!UNREAD.test(member)) compare(wanted, member, wanted[member], given[member]);
    }
    const [all, others] = [childrenOf(wanted), childrenOf(given)];
    compare(wanted, "children", all.length, others.length);
    for (const [index, child] of all.length === others.length ? all.entries() : []) {
      compare(child, "parent", true, others[index].parent === given);
      pairs.push([child, others[index]]);
    }
  }
  return found;
}
