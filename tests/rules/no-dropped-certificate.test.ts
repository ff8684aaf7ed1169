import rule from "../../rules/no-dropped-certificate.ts";
import { at, testRule } from "../support/rule-tester.ts";
import { testSamples } from "../support/samples.ts";

const rules = { "no-dropped-certificate": true };
const imports = `import { X509Certificate } from "node:crypto"; import fs, { readFileSync as read } from "node:fs";
import https from "node:https"; import tls, { type ConnectionOptions } from "node:tls"; import forge from "node-forge";`;
const header = `${imports}
declare const a: string, b: string, key: string, cert: string, ca: string, crl: string, on: boolean;
declare const files: string[], pems: string[]; declare function use(value?: unknown): string;`;

const reload = `${header}
const server = https.createServer({ key, cert, ca, crl });
server.setSecureContext({ key, cert, ca });`;
testRule(rule, {
  invalid: [
    {
      code: reload,
      errors: [
        {
          messageId: "droppedOnReload",
          data: { options: "`crl`", outcome: "revoked clients are let in" },
          ...at(reload, "setSecureContext"),
        },
      ],
    },
  ],
});

const options = "const o: ConnectionOptions = {};";
testSamples(
  "overwritten roots",
  rules,
  [
    [`${options} o.ca = a; o.servername = use(); «o.ca = use(b)»;`, "the `ca` of line 5"],
    `const o: ConnectionOptions = { ca }; «o.ca = [a]»; «o.ca = [b]»;`,
    `${options} if (on) o.ca = a; «o.ca = b»;`,
    `async function f(o: https.AgentOptions) { o.ca = read(a); «o.ca = await fs.promises.readFile(b)»; }`,
    `https.globalAgent.options.ca = read(a); «https.globalAgent.options.ca = read(b)»;`,
    `class A { o: ConnectionOptions = {}; trust() { this.o.ca = a; «this.o.ca = b»; } }`,
    `const c: { tls: ConnectionOptions } = { tls: { ca: a } }; «c.tls.ca = b»;`,
    `const o = { ca: a, port: 1 }; «o.ca = b»; tls.connect(o);`,
    [`${options} files.forEach((file) => { «o.ca = read(file)»; });`, "Each turn"],
    `${options} for (let i = 0; i < files.length; i++) «o.ca = [read(files[i])]»;`,
    `${options} for (const file of files) { if (!file.endsWith(".pem")) continue; «o.ca = read(file)»; }`,
    `${options} while (files.length > 0) «o.ca = read(files.pop()!)»;`,
    `${options} o["ca"] = a; «o["ca"] = b»;`,
    `${options} const p: ConnectionOptions = {}; for (const file of files) { o.ca = file; use(o); «p.ca = file»; }`,
    `${options} o.ca = a; if (on) o.ca = b;`,
    `${options} if (a) o.ca = a; if (b) o.ca = b;`,
    `${options} o.ca = []; o.ca = a; o.ca = undefined; o.ca ??= b;`,
    `${options} o.ca = a; use(o); o.ca = b; use({ ...o }); o.ca = a; o.ca += b; o.ca = [o.ca, a];`,
    `${options} const connect = () => tls.connect(o); o.ca = a; connect(); o.ca = b;`,
    `${options} const all = () => [o.ca as string, b]; o.ca = a; o.ca = all();`,
    `${options} const alias = o; o.ca = a; use(alias); o.ca = b;`,
    `function f(o: ConnectionOptions) { o.ca = a; if (on) return; o.ca = b; }`,
    `https.globalAgent.options.ca = a; use(); https.globalAgent.options.ca = b;`,
    `class A { o: ConnectionOptions = {}; open() {} trust() { this.o.ca = a; this.open(); this.o.ca = b; } }`,
    `let o: ConnectionOptions = {}; o.ca = a; o = {}; o.ca = b;`,
    `${options} o.ca = a; { const o: ConnectionOptions = {}; o.ca = b; }`,
    `${options} switch (a) { case "a": o.ca = a; break; default: o.ca = b; }`,
    `${options} for (const file of files) { try { o.ca = read(file); break; } catch {} }`,
    `${options} for (const [name, value] of new URLSearchParams(a)) if (name === "root") o.ca = read(value);`,
    `${options} for (const file of files) o.ca = [...(o.ca as string[]), file];`,
    `declare const all: ConnectionOptions[]; for (const o of all) o.ca = a; all.forEach((o, i) => { o.ca = a; all[i].ca = b; });`,
    `declare const all: ConnectionOptions[]; let o; for (const each of all) { o = each; o.ca = a; }`,
    `const rates = { ca: 1 }; rates.ca = 2; rates.ca = 3;`,
  ],
  { header },
);

testSamples(
  "bundles",
  rules,
  [
    [`«new X509Certificate(a + b)»;`, "`X509Certificate` reads the first"],
    "«new X509Certificate(`${read(a)}\\n${read(b)}`)»;",
    `const bundle = [a, b].join("\\n"); «forge.pki.certificateFromPem(bundle)»;`,
    `«new X509Certificate(Buffer.concat(files.map((file) => read(file))))»;`,
    `«new X509Certificate(Buffer.from(tls.rootCertificates.join("\\n")))»;`,
    `«new X509Certificate((await Promise.all(files.map((file) => fs.promises.readFile(file)))).join(""))»;`,
    `forge.pki.createCaStore([a, «pems.join("")»]).addCertificate(«a + b»);`,
    `declare const intermediates: string[]; «new X509Certificate(intermediates.join(""))»;`,
    `declare const partnerPem: string, backend: string; «new X509Certificate(partnerPem.concat(backend))»;`,
    `declare const list: X509Certificate[]; «new X509Certificate(list.map((each) => each.toString()).join(""))»;`,
    `declare const list: forge.pki.Certificate[]; «new X509Certificate(list.map(forge.pki.certificateToPem).join(""))»;`,
    `let all = ""; for (const file of files) all += read(file); «new X509Certificate(all)»;`,
    `let one = ""; for (const row of cert.split("|")) one += row + "\\n"; new X509Certificate(one);`,
    `forge.pki.createCaStore(pems); new X509Certificate(read("fullchain.pem"));`,
    `const chain = a + b; tls.createServer({ key, cert: chain }); new X509Certificate(chain);`,
    `const leaf = new X509Certificate(a + b); const leafOf = () => new X509Certificate(pems.join(""));`,
    "new X509Certificate(`-----BEGIN CERTIFICATE-----\\n${a}\\n-----END CERTIFICATE-----`);",
    `new X509Certificate(["-----BEGIN CERTIFICATE-----", a, b, "-----END CERTIFICATE-----"].join("\\n"));`,
    `declare const header: string, body: string, footer: string; new X509Certificate(header + body + footer);`,
    `const chunks: Buffer[] = []; new X509Certificate(Buffer.concat(chunks));`,
    `new X509Certificate(cert.split("|").join("\\n")); new X509Certificate(cert + "\\n"); new X509Certificate(key + cert);`,
    `new X509Certificate(read("server.key") + "\\n" + read("server.crt"));`,
    `{ class X509Certificate { constructor(_: string) {} } new X509Certificate(a + b); }`,
  ],
  { header },
);

testSamples(
  "joins and lists",
  rules,
  [
    [`new https.Agent({ ca: «pems.join()» });`, "line of its own", `new https.Agent({ ca: pems.join("\\n") });`],
    [
      `const all = pems.join(", "); tls.connect({ ca: [«all»] });`,
      "`ca`",
      `const all = pems.join("\\n"); tls.connect({ ca: [all] });`,
    ],
    `tls.createSecureContext({ ca: «a.trim() + b.trim()», cert: «pems.map((pem) => pem.trim()).join("")» });`,
    "const o: ConnectionOptions = { ca: «`${a},${b}`» }; tls.connect({ ca: «tls.rootCertificates.join('')» });",
    `import { EOL } from "node:os"; tls.connect({ ca: [pems.join(""), pems.join(EOL), pems.join("\\r\\n"), a.trim() + EOL + b, a + b] });`,
    `import path from "node:path"; tls.connect({ ca: [a.split("_").join(" "), path.join(".", "a")] });`,
    [`tls.createServer({ key, cert: «[a, b]» });`, "whole chain of one key"],
    `tls.createServer({ key: [a, b], cert: [a, b] }); tls.createServer({ key: pems, cert: [a, b] }); tls.createServer({ key, cert: [a + b] });`,
    [`tls.connect({ secureContext: tls.createSecureContext({ key, cert }), «ca» });`, "ignored beside"],
    `declare const secureContext: tls.SecureContext; new https.Agent({ secureContext, «ca: [a]» });`,
    `declare const secureContext: tls.SecureContext | undefined; tls.connect({ secureContext, ca });`,
    `const base = { ca }; tls.connect({ ...base, secureContext: tls.createSecureContext(base) });`,
    `tls.createServer({ ca, secureContext: tls.createSecureContext({}) });`,
  ],
  { header },
);

const server = `const server = tls.createServer({ key, cert, ca, crl, requestCert: true });`;
testSamples(
  "new contexts",
  rules,
  [
    [`${server} fs.watch(a, () => server.«setSecureContext»({ key, cert }));`, "the `crl` and `ca` that"],
    `${server} const load = () => ({ key: read(a), cert: read(b) }); server.«setSecureContext»(load());`,
    `${server} function renew(next: { key: string; cert: string }) { server.«setSecureContext»({ ...next, ca }); }`,
    `const base = { ca }; let s: https.Server | undefined; s = new https.Server({ ...base, key }).listen(0); s?.«setSecureContext»({ key });`,
    `class A { #s: tls.Server; constructor() { this.#s = tls.createServer({ ca }); } renew() { this.#s.«setSecureContext»({ key }); } }`,
    `class A { s = tls.createServer({ ca }); renew() { this.s.«setSecureContext»({ key }); } } class B { s = 1; m() { this.s = 2; } }`,
    `class A { s = tls.createServer({ ca }); renew() { this.s.setSecureContext({ key }); } } class B extends A { m() { this.s = tls.createServer({}); } }`,
    `import http2 from "node:http2"; http2.createSecureServer({ ...(on && { crl }) }).«setSecureContext»({ key });`,
    `function serve(given: { key: string; ca: string }) { tls.createServer(given).«setSecureContext»({ key }); }`,
    `function serve(given: tls.TlsOptions) { tls.createServer({ ca: undefined, ...given }).setSecureContext({ key }); }`,
    `import { server } from "./server"; server.«setSecureContext»({ key });`,
    [`tls.createServer({ minVersion: "TLSv1.3" }).«setSecureContext»({ key });`, "minimum version"],
    [`${server} server.«addContext»("a.test", { key, cert });`, "for this host"],
    `${server} server.«addContext»("a.test", tls.createSecureContext({ key, cert, ca }));`,
    `tls.createServer({ key, cert, ca }).addContext("a.test", { key, cert });`,
    `${server} declare const context: tls.SecureContext; server.addContext("a.test", context);`,
    `tls.createServer({ minVersion: "TLSv1.2", ca: undefined }).setSecureContext({ key });`,
    `${server} server.setSecureContext({ key, ca, crl: undefined });`,
    `${server} function renew(next: tls.SecureContextOptions, loose: any) { server.setSecureContext({ ...next, key }); server.setSecureContext(loose); }`,
    `${server} const next: tls.SecureContextOptions = { key }; next.ca = ca; next.crl = crl; server.setSecureContext(next);`,
    `${server} const next = { key }; Object.assign(next, { ca, crl }); server.setSecureContext(next);`,
    `let s = tls.createServer({ ca }); s = tls.createServer({}); s.setSecureContext({ key });`,
  ],
  {
    header,
    files: {
      "server.ts": `import tls from "node:tls"; export const server = tls.createServer({ ca: process.env.CA });`,
    },
  },
);

testSamples(
  "without types",
  rules,
  [
    `const o = {}; o.ca = read("a"); «o.ca = read("b")»; https.request(o);`,
    `const o = {}; o.ca = 1; o.ca = 2;`,
    `const server = require("https").createServer({ ca }); server.«setSecureContext»({ key });`,
    `class A { start() { this.s = tls.createServer({ ca }); } renew() { this.s.«setSecureContext»({ key }); } }`,
    `«forge.pki.certificateFromPem(pems.join("\\n"))»; forge.pki.createCaStore([]).addCertificate(«a + b»);`,
    `tls.createServer({ key: read(a), cert: «[a, b]» }); tls.createServer({ key, cert: [a, b] });`,
    `const a = { ...b }, b = { ...a }, s = s.listen(); s.setSecureContext(a); tls.connect(a); new X509Certificate();`,
    `const pems = pems.map(f), c = c.toString(); new X509Certificate(c); tls.connect({ ca: [, c] });`,
  ],
  { header: imports.replace(", { type ConnectionOptions }", ""), extension: "js", typed: false },
);
