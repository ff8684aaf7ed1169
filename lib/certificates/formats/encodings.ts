import type * as TS from "typescript";
import { isGiven, isLeftOut, optionOf, optionText } from "../options.ts";
import type { KeyOrigin } from "./key-origin.ts";

export type EncodingMessage = "unencryptable" | "missingCipher" | "missingPassphrase" | "missingType" | "wrongType";

interface EncodingFault {
  readonly messageId: EncodingMessage;
  readonly data?: Record<string, string>;
}

/** The keys that each `type` can hold. */
const TYPES = new Map<string, Pick<KeyOrigin, "side" | "algorithm">>([
  ["pkcs1", { algorithm: "rsa" }],
  ["sec1", { algorithm: "ec", side: "private" }],
  ["pkcs8", { side: "private" }],
  ["spki", { side: "public" }],
]);

/** Why Node refuses to write `key` with the options `encoding`. */
export function encodingFault(
  checker: TS.TypeChecker,
  encoding: TS.Expression,
  key: KeyOrigin,
): EncodingFault | undefined {
  const format = optionText(checker, encoding, "format");
  const type = optionText(checker, encoding, "type") ?? "";
  if ((format === "der" || format === "pem") && isLeftOut(optionOf(checker, encoding, "type"))) {
    return { messageId: "missingType", data: { format } };
  }
  const mismatch = format === "jwk" ? undefined : mismatchOf(type, key);
  if (mismatch)
    return { messageId: "wrongType", data: { type, key: mismatch, fitting: key.side === "public" ? "spki" : "pkcs8" } };
  // A public key is written in the clear, whatever is asked.
  if (key.side === "public" || type === "spki") return undefined;

  const cipher = optionOf(checker, encoding, "cipher");
  const passphrase = optionOf(checker, encoding, "passphrase");
  if (format === "jwk")
    return isGiven(cipher) || isGiven(passphrase)
      ? { messageId: "unencryptable", data: { encoding: "JWK" } }
      : undefined;
  if (format === "der" && (type === "pkcs1" || type === "sec1") && isGiven(cipher)) {
    return { messageId: "unencryptable", data: { encoding: `DER of type \`${type}\`` } };
  }
  if (isGiven(passphrase) && isLeftOut(cipher)) return { messageId: "missingCipher" };
  return isGiven(cipher) && isLeftOut(passphrase) ? { messageId: "missingPassphrase" } : undefined;
}

/** The quality of `key` that rules `type` out. */
function mismatchOf(type: string, key: KeyOrigin): string | undefined {
  const holds = TYPES.get(type);
  if (holds?.side && key.side && holds.side !== key.side) return key.side;
  return holds?.algorithm && key.algorithm && holds.algorithm !== key.algorithm ? `\`${key.algorithm}\`` : undefined;
}
