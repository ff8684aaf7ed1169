import { expect, it } from "vitest";
import { issue } from "./authority.ts";
import { judge, run } from "./trial.ts";

const { key, cert } = issue("site.test");

/** Every way to pick one item from each list. */
const combinations = (...lists) =>
  lists.reduce((all, list) => all.flatMap((items) => list.map((item) => [...items, item])), [[]]);

const ALGORITHMS = [`"rsa", { modulusLength: 512,`, `"ec", { namedCurve: "P-256",`, `"ed25519", {`];
const PROTECTIONS = [
  "",
  `cipher: "aes-256-cbc"`,
  `passphrase: "secret"`,
  `cipher: "aes-256-cbc", passphrase: "secret"`,
];
const TYPES = ["", ...["pkcs1", "pkcs8", "sec1", "spki"].map((type) => `type: "${type}",`)];
const ENCODINGS = combinations([`format: "pem",`, `format: "der",`], TYPES, PROTECTIONS).map(
  (parts) => `{ ${parts.join(" ")} }`,
);

async function expectReportsWhereItThrows(bodies) {
  const verdicts = judge("valid-key-format", bodies);
  const results = await Promise.all(bodies.map((body) => run(body, { key, cert })));
  const failing = bodies.filter((_, index) => results[index] instanceof Error);
  expect(bodies.filter((_, index) => verdicts[index].reported)).toEqual(failing);
  expect(failing.length).toBeGreaterThan(0);
  expect(failing.length).toBeLessThan(bodies.length);
}

it("reports exactly the options that `export` throws on", () =>
  expectReportsWhereItThrows(
    combinations(ALGORITHMS, ["public", "private"], ENCODINGS).map(
      ([algorithm, side, encoding]) => `crypto.generateKeyPairSync(${algorithm} }).${side}Key.export(${encoding});`,
    ),
  ));

it("reports exactly the encodings that `generateKeyPairSync` throws on", () =>
  expectReportsWhereItThrows(
    combinations(ALGORITHMS, ["public", "private"], ENCODINGS).map(
      ([algorithm, side, encoding]) => `crypto.generateKeyPairSync(${algorithm} ${side}KeyEncoding: ${encoding} });`,
    ),
  ));

it("reports a JWK that is to be encrypted, which throws or comes out in the clear", async () => {
  const bodies = PROTECTIONS.flatMap((protection) => [
    `return crypto.createPrivateKey(key).export({ format: "jwk", ${protection} });`,
    `return crypto.generateKeyPairSync("ed25519", { privateKeyEncoding: { format: "jwk", ${protection} } }).privateKey;`,
  ]);
  expect(judge("valid-key-format", bodies).map(({ reported }) => reported)).toEqual(
    bodies.map((_, index) => index > 1),
  );
  for (const body of bodies) {
    const result = await run(body, { key });
    expect(result.code ?? Object.keys(result), body).toSatisfy(
      (seen) => seen.includes("d") || /^ERR_(CRYPTO_INCOMPATIBLE|INVALID_ARG_VALUE)/.test(seen),
    );
  }
});

const DER_KEY = `crypto.createPrivateKey(key).export({ type: "pkcs1", format: "der" })`;
const DER_CERTIFICATE = "new crypto.X509Certificate(cert).raw";

it("reports exactly the keys that cannot be read", () => {
  const inputs = [
    ...["key", `"./site.key"`, DER_KEY, `${DER_KEY}.toString("base64")`].flatMap((value) => [
      value,
      `{ key: ${value} }`,
    ]),
    ...["", `type: "pkcs1"`, `type: "pkcs1", passphrase: "unused"`].map(
      (more) => `{ key: ${DER_KEY}, format: "der", ${more} }`,
    ),
    `{ key: crypto.createPrivateKey(key), format: "der" }`,
  ];
  const readers = [
    (input) => `crypto.createPublicKey(${input});`,
    (input) => `crypto.sign("sha256", Buffer.alloc(1), ${input});`,
    (input) => `crypto.verify("sha256", Buffer.alloc(1), ${input}, Buffer.alloc(256));`,
    (input) => `crypto.createSign("sha256").update("a").sign(${input});`,
    (input) => `crypto.publicEncrypt(${input}, Buffer.alloc(1));`,
    (input) => `crypto.privateEncrypt(${input}, Buffer.alloc(1));`,
  ];
  return expectReportsWhereItThrows(combinations(readers, inputs).map(([reader, input]) => reader(input)));
});

it("reports exactly the certificates and TLS options that throw", () =>
  expectReportsWhereItThrows([
    ...["key", `"./site.key"`, DER_KEY].map((value) => `tls.createSecureContext({ key: ${value} });`),
    ...["cert", `"./site.crt"`, DER_CERTIFICATE].flatMap((value) => [
      `tls.createSecureContext({ cert: ${value} });`,
      `new crypto.X509Certificate(${value});`,
      `forge.pki.certificateFromPem(${value}.toString());`,
    ]),
    `tls.createSecureContext({ crl: "./revoked.crl" });`,
    `tls.createSecureContext({ pfx: "./site.p12" });`,
  ]));
