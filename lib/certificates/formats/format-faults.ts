import type * as TS from "typescript";
import type { Finding } from "../../rule/finding.ts";
import { textOf } from "../../types/checker/trace.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import type { Semantics } from "../../types/semantics.ts";
import { receiverOf } from "../../types/syntax/calls.ts";
import { type LibraryCall, calleeNodeOf, libraryCallsIn, shownAt } from "../apis.ts";
import { isLeftOut, onlyValueOf, optionOf, optionText } from "../options.ts";
import { entriesOf, materialIn } from "../tls-options.ts";
import { isDer, isPath } from "./contents.ts";
import { type EncodingMessage, encodingFault } from "./encodings.ts";
import { generatesPair, keyOriginOf } from "./key-origin.ts";

export type FormatMessage = EncodingMessage | "derForPem" | "derWithoutFormat" | "pathForContents";
type Fault = Finding<FormatMessage>;

/** The position of the key among the arguments of the functions that read one. */
const KEY_POSITIONS = new Map([
  ...["createPrivateKey", "createPublicKey", "privateDecrypt", "privateEncrypt", "publicDecrypt", "publicEncrypt"].map(
    (name) => [`crypto.${name}`, 0] as const,
  ),
  ["crypto#sign", 0],
  ["crypto#verify", 0],
  ["crypto.sign", 2],
  ["crypto.verify", 2],
]);

/** Key options that throw, and values that are not in the form that their reader wants. */
export function* formatFaults({ checker, sourceFile }: Semantics): Iterable<Fault> {
  for (const each of libraryCallsIn(checker, sourceFile)) {
    yield* faultsInWriting(checker, each);
    yield* faultsInReading(checker, each);
  }
  for (const material of materialIn(checker, sourceFile)) {
    const { name } = material;
    const data = {
      reader: `\`${name}\``,
      outcome: name === "ca" ? "Node skips it without an error, and handshakes fail." : "This throws.",
    };
    for (const { entry, node } of entriesOf(checker, material)) {
      if (isPath(checker, entry)) yield { node, messageId: "pathForContents", data };
      else if (name !== "pfx" && isDer(checker, entry)) yield { node, messageId: "derForPem", data };
    }
  }
}

function* faultsInWriting(checker: TS.TypeChecker, { call, api, args: [first, second] }: LibraryCall): Iterable<Fault> {
  const key = receiverOf(call);
  if (api === "crypto#export" && key && first) {
    const fault = encodingFault(checker, first, keyOriginOf(checker, key));
    if (fault) yield { node: calleeNodeOf(call), ...fault };
  }
  if (!generatesPair(api)) return;
  for (const side of ["public", "private"] as const) {
    for (const encoding of optionOf(checker, second, `${side}KeyEncoding`).values) {
      const fault = encodingFault(checker, encoding, { side, algorithm: textOf(checker, first) });
      const name = ts.isPropertyAssignment(encoding.parent) ? encoding.parent.name : encoding;
      if (fault) yield { node: shownAt(name, calleeNodeOf(call)), ...fault };
    }
  }
}

function* faultsInReading(checker: TS.TypeChecker, { call, api, args }: LibraryCall): Iterable<Fault> {
  const readsPem = /^node-forge\..*FromPem$|^node-forge\.pki\.decryptRsaPrivateKey$/.test(api);
  const input = args[readsPem || api === "crypto.X509Certificate" ? 0 : (KEY_POSITIONS.get(api) ?? -1)];
  if (!input) return;
  const data = { reader: `\`${api.replace(/.*[.#]/, "")}\``, outcome: "This throws." };
  const wrappedKey = KEY_POSITIONS.has(api) ? onlyValueOf(optionOf(checker, input, "key")) : undefined;
  const value = wrappedKey ?? input;
  const node = shownAt(value, input);
  const format =
    wrappedKey && !isLeftOut(optionOf(checker, input, "format")) ? optionText(checker, input, "format") : "pem";

  if (isPath(checker, value)) {
    yield { node, messageId: "pathForContents", data };
  } else if (format === "der") {
    const needsType = isLeftOut(optionOf(checker, input, "type")) && !isKeyObject(checker, value);
    if (needsType) yield { node: calleeNodeOf(call), messageId: "missingType", data: { format } };
  } else if (format === "pem" && api !== "crypto.X509Certificate" && isDer(checker, value)) {
    yield { node, messageId: readsPem ? "derForPem" : "derWithoutFormat", data };
  }
}

/** Node reads no format for a key that it has parsed already. */
function isKeyObject(checker: TS.TypeChecker, key: TS.Expression): boolean {
  const members = tsutils.unionConstituents(checker.getTypeAtLocation(key));
  return members.some((member) => /^(KeyObject|CryptoKey)$/.test(member.getSymbol()?.name ?? ""));
}
