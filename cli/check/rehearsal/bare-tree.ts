import type { TSESTree } from "@typescript-eslint/utils";
import type * as TS from "typescript";
import { loadEstree } from "../../../lib/types/compiler.ts";
import type { ProgramWithFile } from "../../../lib/types/programs/host.ts";
import { conversionOptions } from "../parser.ts";
import { visitorKeys } from "./estree-package.ts";

/** A file's ESTree without its tokens, comments and scopes, which take longer to make than the tree. */
export interface BareTree {
  /** The nodes below the program, in the order in which ESLint enters them. */
  readonly nodes: readonly TSESTree.Node[];
  /** Whether ESLint enters `node` before it leaves `outer`, which is the innermost that it has not left. */
  holds(outer: TSESTree.Node, node: TSESTree.Node): boolean;
  tsNodeOf(node: TSESTree.Node): TS.Node;
}

/** Undefined if the file has a syntax error. */
export function bareTreeOf(file: ProgramWithFile): BareTree | undefined {
  try {
    const options = { ...conversionOptions(file), loc: true, range: true };
    const { ast, services } = loadEstree().parseAndGenerateServices(file.sourceFile.text, options);
    return {
      nodes: nodesOf(ast).slice(1),
      holds: (outer, node) => outer === node.parent,
      tsNodeOf: (node) => services.esTreeNodeToTSNodeMap.get(node),
    };
  } catch {
    return undefined;
  }
}

function nodesOf(ast: TSESTree.Program): TSESTree.Node[] {
  const nodes: TSESTree.Node[] = [];
  function add(node: TSESTree.Node | null | undefined, parent: TSESTree.Node | null): void {
    if (!node) return;
    // The visitor keys name the fields that hold nodes.
    const fields = node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[] | null | undefined>;
    fields.parent = parent;
    nodes.push(node);
    for (const key of visitorKeys[node.type] ?? []) {
      const field = fields[key];
      if (Array.isArray(field)) for (const child of field) add(child, node);
      else add(field, node);
    }
  }
  add(ast, null);
  return nodes;
}
