import type { Finding } from "../../rule/finding.ts";
import type { Semantics } from "../../types/semantics.ts";
import { libraryCallsIn } from "../apis.ts";
import { assignmentsTo, materialIn } from "../tls-options.ts";
import { bundlesCutShort } from "./bundles.ts";
import { ignoredRoots, splitChain } from "./ignored.ts";
import { overwriteFault } from "./overwrites.ts";
import { reloadFault } from "./reloads.ts";
import { badSeparators } from "./separators.ts";

export type DropMessage =
  | "overwritten"
  | "overwrittenInLoop"
  | "firstOnly"
  | "badSeparator"
  | "joinWithLineEnd"
  | "splitChain"
  | "besideContext"
  | "droppedOnReload"
  | "droppedForHost";

/** The places where a certificate that the code supplies never takes effect. */
export function droppedCertificates(
  { checker, sourceFile }: Semantics,
  quote: (text: string) => string,
): Finding<DropMessage>[] {
  return [
    ...assignmentsTo(checker, sourceFile, "ca").map((write) => overwriteFault(checker, write)),
    ...libraryCallsIn(checker, sourceFile).flatMap((call) => [
      reloadFault(checker, call),
      ...bundlesCutShort(checker, call),
      ...ignoredRoots(checker, call),
    ]),
    ...materialIn(checker, sourceFile).flatMap((material) => [
      splitChain(checker, material),
      ...badSeparators(checker, material, quote),
    ]),
  ].filter((fault) => fault !== undefined);
}
