import rule from "../../rules/valid-certificate-field.ts";
import { at, testRule } from "../support/rule-tester.ts";
import { testSamples } from "../support/samples.ts";

const rules = { "valid-certificate-field": true };

const code = `import forge from 'node-forge';\nforge.pki.createCertificate().subject.getField('title');`;
testRule(rule, {
  invalid: [
    {
      code,
      errors: [
        {
          messageId: "notInForge",
          data: { name: "title", remedy: "Write `{ name: 'title' }`." },
          ...at(code, "'title'"),
          suggestions: [{ messageId: "replace", output: code.replace("'title'", "{ name: 'title' }") }],
        },
      ],
    },
  ],
});

testSamples(
  "Node",
  rules,
  [
    [`subject.«S»;`, "Its name there is `ST`", `subject.ST;`],
    [`peer.issuer?.[«'2.5.4.10'»];`, "`O`", `peer.issuer?.['O'];`],
    [`const { «email», CN } = subject;`, "`emailAddress`", `const { emailAddress: email, CN } = subject;`],
    [`const { subject: { «cn»: holder } } = peer;`, "`CN`", `const { subject: { CN: holder } } = peer;`],
    `const holder = ({ «commonName» }: tls.Certificate) => commonName;`,
    `(subject as any).«S»; (peer.issuer as Record<string, string>).«organization»;`,
    `subject.«S» ?? subject.«SP» ?? subject.L;`,
    `subject.S ?? subject.ST; subject.CN || subject.commonName; subject.E ? subject.E : subject.emailAddress;`,
    `const field = "S"; subject[«field»]; «"email"» in subject;`,
    `const { S, ST } = subject;`,
    `subject.uid; subject.mail; subject.name; subject.jurisdictionL; subject.constructor; subject["__proto__"];`,
    `subject.commonName = "a";`,
    `interface Certificate { subject: { commonName: string } } declare const own: Certificate; own.subject.commonName;`,
  ],
  { header: `import tls from "node:tls"; declare const peer: tls.PeerCertificate; const { subject } = peer;` },
);

testSamples(
  "node-forge",
  rules,
  [
    [`subject.getField(«"commonName"»);`, "always returns `null`", `subject.getField("CN");`],
    [`subject.getField(«"SN"»);`, "surname", `subject.getField({ name: "surname" });`],
    [`subject.getField(«"DC"»);`, "type", `subject.getField({ type: "0.9.2342.19200300.100.1.25" });`],
    [`subject.getField({ name: «"O"» });`, "shortName", `subject.getField({ shortName: "O" });`],
    [`subject.getField({ name: «"comonName"» });`, "CN", `subject.getField({ shortName: "CN" });`],
    [`subject.getField({ type: «"title"» });`, "name", `subject.getField({ name: "title" });`],
    [`subject.getField(«"XYZ"»);`, "Give its OID"],
    `const name = "cn"; subject.getField(«name»); subject.getField({ «name» });`,
    `forge.pki.createCertificationRequest().subject.getField(«"email"»);`,
    `subject.getField(«"S"»)?.value ?? subject.getField("L")?.value;`,
    `subject.getField("S")?.value ?? subject.getField("ST")?.value;`,
    `(subject.getField({ name: "title" }) || subject.getField("title")).value;`,
    `subject.getField({ name: "CN", shortName: "CN" }); subject.getField({ name: "ourOwnAttribute" });`,
    `certificate.setSubject([{ type: "0.9.2342.19200300.100.1.1", shortName: "UID", value: "a" }]); subject.getField("UID");`,
    [
      `certificate.setIssuer([{ name: "commonName", value: "a" }, { shortName: «"S"», value: "b" }]);`,
      "throws",
      `certificate.setIssuer([{ name: "commonName", value: "a" }, { shortName: "ST", value: "b" }]);`,
    ],
    `certificate.setSubject([{ name: "title", shortName: "T", value: "a" }, ...subject.attributes]);`,
  ],
  {
    header: `import forge from "node-forge"; declare const certificate: forge.pki.Certificate; const { subject } = certificate;`,
  },
);

testSamples(
  "without types",
  rules,
  [
    `require("https").createServer({}, (request) => request.socket.getPeerCertificate().subject.«cn»);`,
    `import { X509Certificate } from "crypto"; const { issuer } = new X509Certificate(pem).toLegacyObject(); const { «S» } = issuer;`,
    `const { pki } = require("node-forge"); const made = pki.certificateFromPem(pem); made.issuer.getField(«"S"»);`,
    `export const read = (socket, form) => [socket.getPeerCertificate().subject.S, form.subject.getField("S")];`,
  ],
  { extension: "js", typed: false },
);
