import type * as TS from "typescript";
import { textOf, trace } from "../../types/checker/trace.ts";
import { type Call, isCall } from "../../types/syntax/calls.ts";
import { apiOf, callbackParameterOf } from "../apis.ts";

type Side = "public" | "private";

/** What the place where a key was made says about it. */
export interface KeyOrigin {
  readonly side?: Side;
  /** `rsa`, `ec`, `ed25519`… */
  readonly algorithm?: string;
  /** The options that its pair was generated with. */
  readonly generatedWith?: TS.Expression;
}

const SIDE_BY_NAME = new Map<string, Side>([
  ["publicKey", "public"],
  ["privateKey", "private"],
  ["crypto.createPublicKey", "public"],
  ["crypto.createPrivateKey", "private"],
]);
const SIDE_BY_POSITION = [undefined, "public", "private"] as const;

export function generatesPair(api: string): boolean {
  return api === "crypto.generateKeyPair" || api === "crypto.generateKeyPairSync";
}

export function keyOriginOf(checker: TS.TypeChecker, key: TS.Expression): KeyOrigin {
  const { source, path } = trace(checker, key);
  const callback = callbackParameterOf(checker, source);
  if (callback && path.length === 0) return generated(checker, callback.call, SIDE_BY_POSITION[callback.position]);
  if (!isCall(source)) return {};
  const api = apiOf(checker, source);
  const side = SIDE_BY_NAME.get(path.join(".") || api);
  return path.length === 0 || api === "crypto.X509Certificate" ? { side } : generated(checker, source, side);
}

function generated(checker: TS.TypeChecker, call: Call, side: Side | undefined): KeyOrigin {
  if (!side || !generatesPair(apiOf(checker, call))) return {};
  const [algorithm, options] = call.arguments ?? [];
  return { side, algorithm: textOf(checker, algorithm), generatedWith: options };
}
