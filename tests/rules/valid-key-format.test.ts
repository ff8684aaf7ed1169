import rule from "../../rules/valid-key-format.ts";
import { at, testRule } from "../support/rule-tester.ts";
import { testSamples } from "../support/samples.ts";

const rules = { "valid-key-format": true };
const imports = `import crypto from "node:crypto"; import fs from "node:fs"; import https from "node:https";
import path from "node:path"; import tls from "node:tls"; import { promisify } from "node:util"; import forge from "node-forge";`;
const header = `${imports}
declare const key: crypto.KeyObject, x509: crypto.X509Certificate, bytes: Buffer, text: string, passphrase: string, cipher: string;`;

const code = `${header}\ntls.connect({ ca: [text, "certs/root.pem"] });`;
testRule(rule, {
  invalid: [
    {
      code,
      errors: [
        {
          messageId: "pathForContents",
          data: { reader: "`ca`", outcome: "Node skips it without an error, and handshakes fail." },
          ...at(code, `"certs/root.pem"`),
        },
      ],
    },
  ],
});

testSamples(
  "writing keys",
  rules,
  [
    [
      `const options = { type: "sec1", format: "der", cipher, passphrase } as const; key.«export»(options);`,
      "DER of type `sec1`",
    ],
    [
      `const base = { type: "pkcs8", format: "pem" } as const; key.«export»({ ...base, passphrase });`,
      "without a `cipher`",
    ],
    [`key.«export»({ type: "pkcs8", format: "pem", cipher, passphrase: undefined });`, "without a `passphrase`"],
    [
      `const { privateKey } = crypto.generateKeyPairSync("ed25519"); privateKey.«export»({ type: "pkcs1", format: "pem" });`,
      "`ed25519` key",
    ],
    [`crypto.createPrivateKey(text).«export»({ type: "spki", format: "pem" });`, 'private key. Use `"pkcs8"`'],
    `new crypto.X509Certificate(text).publicKey.«export»({ type: "pkcs8", format: "pem" });`,
    `crypto.generateKeyPair("rsa", { modulusLength: 2048 }, (_, open, secret) => [open.export({ type: "pkcs1", format: "pem" }), secret.«export»({ type: "sec1", format: "pem" })]);`,
    `await promisify(crypto.generateKeyPair)("rsa", { modulusLength: 2048, publicKeyEncoding: { type: "spki", format: "pem" }, «privateKeyEncoding»: { type: "pkcs8", format: "pem", passphrase } });`,
    `key.export({ type: "pkcs8", format: "pem", ...(passphrase ? { cipher, passphrase } : {}) });`,
    `key.export({ type: "pkcs8", format: "pem", cipher: passphrase ? cipher : undefined, passphrase });`,
    `const options: crypto.KeyExportOptions<"pem"> = { type: "pkcs8", format: "pem", passphrase }; options.cipher = cipher; key.export(options);`,
    `declare const type: "pkcs1" | "pkcs8"; key.export({ type, format: "der", cipher, passphrase });`,
    `declare const sheet: { export(options: object): void }; sheet.export({ format: "der", passphrase });`,
  ],
  { header },
);

testSamples(
  "reading keys",
  rules,
  [
    [`crypto.«createPublicKey»({ key: bytes, format: "der" });`, "without a `type`"],
    `crypto.«sign»(null, bytes, { key: bytes, format: "der" }); crypto.createVerify("sha256").update(text).«verify»({ key: bytes, format: "der" }, bytes);`,
    [
      `const der = key.export({ type: "pkcs8", format: "der" }); crypto.createPrivateKey(«der»); crypto.createPrivateKey({ key: «der», type: "pkcs8" });`,
      "as PEM",
    ],
    `const pair = crypto.generateKeyPairSync("ed25519", { publicKeyEncoding: { type: "spki", format: "der" }, privateKeyEncoding: { type: "pkcs8", format: "pem" } }); crypto.createPublicKey(«pair.publicKey»); crypto.createPrivateKey(pair.privateKey);`,
    `crypto.createPublicKey(«Buffer.from(await crypto.subtle.exportKey("spki", null!))»);`,
    `crypto.publicEncrypt(«fs.readFileSync(path.join(text, "key.der"))», bytes);`,
    `new crypto.X509Certificate(«"./root.crt"»); forge.pki.certificateFromPem(«x509.raw.toString("base64")»);`,
    `crypto.createPrivateKey({ key: bytes, format: "der", type: "pkcs1", passphrase }); crypto.createPrivateKey(bytes);`,
    `declare const format: "pem" | "der"; crypto.createPrivateKey({ key: fs.readFileSync("key.der"), format, type: "pkcs8" });`,
    `crypto.sign(null, bytes, { key, format: "der" } as crypto.SignKeyObjectInput); crypto.createHmac("sha256", "secret.key");`,
    `new crypto.X509Certificate(fs.readFileSync("root.der"));`,
  ],
  { header },
);

testSamples(
  "TLS options",
  rules,
  [
    "https.createServer({ key: «`${text}/server.key`», cert: process.env.CERT ?? «'./cert.pem'», pfx: «'site.p12'» });",
    `const files = { key: "/etc/ssl/private/site" }; tls.createServer({ key: «files.key» }, () => {});`,
    `const roots = ["a.pem", "b.pem"]; https.get(text, { ca: «roots» });`,
    `const options = { crl: «path.resolve(text)» }; tls.connect(1, text, options); tls.connect(options);`,
    `tls.createServer({ key: [{ pem: «"a.key"» }], ca: ["a", "b"].map((name) => «path.join(text, name)») });`,
    `import { options } from "./options"; tls.connect(«options»);`,
    `const options: tls.TlsOptions = { key: «"a.key"» }; options.ca = «x509.raw»;`,
    `function trust(): tls.ConnectionOptions { return { ca: «"root.pem"» }; }`,
    `import pg from "pg"; new pg.Client({ ssl: { ca: «"./rds.pem"» } });`,
    `declare const socket: tls.TLSSocket; tls.connect({ ca: [«socket.getPeerCertificate().raw»] });`,
    `declare function devServer(config: { https: https.ServerOptions }): void; devServer({ https: { key: "./dev.key" } });`,
    `const options: tls.TlsOptions = { key: "a.key" }; options.key = fs.readFileSync(options.key as string); tls.createServer(options);`,
    `import type {} from "vite"; export const options: https.ServerOptions = { key: "./dev.key" };`,
    `const files = { key: "a.key" }; tls.createServer({ ...files, key: fs.readFileSync(files.key) });`,
    `const files = { key: "a.key" }; function serve(loaded: typeof files) { tls.createServer({ key: loaded.key }); }`,
    `let pem = "a.key"; pem = fs.readFileSync(pem, "utf8"); tls.createServer({ key: pem });`,
    `declare const row: { raw: Buffer }; tls.connect({ ca: row.raw, pfx: fs.readFileSync("site.der"), path: "/run/a.key", cert: "" });`,
    "tls.connect({ ca: `-----BEGIN CERTIFICATE-----\\n${x509.raw.toString('base64')}\\n-----END CERTIFICATE-----` });",
  ],
  { header, files: { "options.ts": `export const options = { ca: "root.pem" };` } },
);

testSamples(
  "without types",
  rules,
  [
    `crypto.createPrivateKey(pem).«export»({ format: "der" });`,
    `const { createServer: serve } = require("https"); serve({ key: «__dirname + "/server.key"» });`,
    `tls.connect({ ca: «new crypto.X509Certificate(pem).raw» });`,
    `export const save = (key) => key.export({ format: "der" });`,
    `const options = { key: "a.key" }; for (const name in options) options[name] = fs.readFileSync(options[name]); tls.createServer(options);`,
  ],
  { header: imports, extension: "js", typed: false },
);

testSamples(
  "members under another name",
  rules,
  [
    `const cert = root.raw; tls.createSecureContext({ «cert» });`,
    `const { raw } = root; tls.connect({ ca: [«raw»] });`,
    `const { raw } = { raw: root.toString() }, ca = String.raw; tls.connect({ ca: [raw, ca.name] });`,
    `const options: tls.TlsOptions = { "ca": «"certs/root.pem"» };`,
  ],
  { header: `import tls from "node:tls"; declare const root: import("node:crypto").X509Certificate;` },
);
