// Tests of a file's text, so that a file with nothing to check costs next to nothing.

/** The libraries are imported, or reached through the project's own modules under their usual names. */
const TLS =
  /["'](?:node:)?(?:tls|https|http2)["']|SecureContext|createSecureServer|\b(?:tls|https)\.\w|\b(?:ssl|tls)(?:Options)?\s*:|\.ca\s*=[^=]/;
const PARSERS = /node-forge|X509Certificate\(|FromPem\(|createCaStore/;
const KEYS = /["'](?:node:)?crypto["']|\.export\(|\bcreate(?:Private|Public)Key\(|\bgenerateKeyPair/;
const SERVER_OR_AGENT = /\b(?:createServer|Agent|addContext)\(/;
const NAMES =
  /\.(?:subject|issuer)\b|\b(?:subject|issuer)\s*[,:}]|\bCertificate\b[^;]{0,200}tls["']|\btls\.Certificate\b/;

/** Two rules ask this of each file in turn. */
let last = { text: "", answer: false };

export function mayHandleCertificates(text: string): boolean {
  if (text !== last.text) last = { text, answer: TLS.test(text) || PARSERS.test(text) || SERVER_OR_AGENT.test(text) };
  return last.answer;
}

export function mayHandleKeys(text: string): boolean {
  return KEYS.test(text) || mayHandleCertificates(text);
}

export function mayReadNames(text: string): boolean {
  return /\b(?:getField|setSubject|setIssuer)\(/.test(text) || NAMES.test(text);
}
