import tls from "node:tls";
import { describe, expect, it } from "vitest";
import { issue, revoke } from "./authority.ts";
import { greets, judge, run } from "./trial.ts";

const root = issue("Root");
const other = issue("Other root");
const intermediate = issue("Intermediate", { issuer: root, isAuthority: true });
const site = issue("site.test", { issuer: root });
const chained = issue("site.test", { issuer: intermediate });
const member = issue("Member", { issuer: root });
const revoked = issue("Revoked", { issuer: root });

const identity = ({ key, cert }) => ({ key, cert });
const scope = {
  ...identity(site),
  ca: root.cert,
  otherCa: other.cert,
  crl: revoke(root, revoked),
  pems: [other.cert, root.cert],
};

/** Each trial is a function body and whether it works. The rule must report exactly those that do not. */
function holdAgainst(rule, works, trials) {
  const verdicts = judge(
    rule,
    trials.map(([body]) => body),
  );
  it.each(trials.map(([body, isRight], index) => ({ body, isRight, ...verdicts[index] })))(
    "$body",
    async ({ body, isRight, reported, suggested }) => {
      expect({ works: await works(body), reported }).toEqual({ works: isRight, reported: !isRight });
      if (suggested) expect(await works(suggested)).toBe(true);
    },
  );
}

describe("a client trusts the site", () => {
  const trusts = (body) => greets(tls.createServer(identity(site)), (to) => run(body, { ...scope, to }));

  holdAgainst("no-dropped-certificate", trusts, [
    [`const o = { ...to }; o.ca = ca; o.ca = otherCa; return tls.connect(o);`, false],
    [`const o = { ...to }; for (const pem of [ca, otherCa]) o.ca = pem; return tls.connect(o);`, false],
    [`const o = { ...to }; o.ca = [ca]; o.ca = [...o.ca, otherCa]; return tls.connect(o);`, true],
    [`return tls.connect({ ...to, ca: pems.join() });`, false],
    [`return tls.connect({ ...to, ca: pems.join(" ") });`, false],
    [`return tls.connect({ ...to, ca: pems.map((pem) => pem.trim()).join("") });`, false],
    [`return tls.connect({ ...to, ca: otherCa.trim() + ca.trim() });`, false],
    [`return tls.connect({ ...to, ca: [...tls.rootCertificates, ca].join("") });`, false],
    [`return tls.connect({ ...to, ca: pems.join("") });`, true],
    [`return tls.connect({ ...to, ca, secureContext: tls.createSecureContext({}) });`, false],
    [`return tls.connect({ ...to, ca, secureContext: tls.createSecureContext({ ca }) });`, true],
  ]);
  holdAgainst("valid-key-format", trusts, [
    [`return tls.connect({ ...to, ca: "./root.pem" });`, false],
    [`return tls.connect({ ...to, ca: new crypto.X509Certificate(ca).raw });`, false],
    [`return tls.connect({ ...to, ca: new crypto.X509Certificate(ca).toString() });`, true],
  ]);
});

describe("a server admits members with TLS 1.3, and nobody else", () => {
  const admits = async (body, client) =>
    greets(await run(body, scope), (to) => tls.connect({ ...to, ca: root.cert, ...client }));
  const isStrict = async (body) =>
    (await admits(body, identity(member))) &&
    !(await admits(body, identity(revoked))) &&
    !(await admits(body, { ...identity(member), maxVersion: "TLSv1.2" }));
  const minVersion = `minVersion: "TLSv1.3"`;
  const after = (change) =>
    `const server = tls.createServer({ key, cert, ca, crl, ${minVersion}, requestCert: true }); server.${change}; return server;`;

  holdAgainst("no-dropped-certificate", isStrict, [
    [after(`setSecureContext({ key, cert, ca, crl, ${minVersion} })`), true],
    [after(`setSecureContext({ key, cert, crl, ${minVersion} })`), false],
    [after(`setSecureContext({ key, cert, ca, ${minVersion} })`), false],
    [after(`setSecureContext({ key, cert, ca, crl })`), false],
    [after(`addContext("site.test", { key, cert, ca, crl })`), true],
    [after(`addContext("site.test", { key, cert })`), false],
    [after(`addContext("site.test", { key, cert, ca })`), false],
  ]);
});

describe("a server presents its chain", () => {
  const presents = async (body) => {
    const server = await run(body, { key: chained.key, leaf: chained.cert, next: intermediate.cert });
    return !(server instanceof Error) && greets(server, (to) => tls.connect({ ...to, ca: root.cert }));
  };
  holdAgainst("no-dropped-certificate", presents, [
    [`return tls.createServer({ key: [key], cert: [leaf, next] });`, false],
    [`return tls.createServer({ key, cert: [leaf, next].join() });`, false],
    [`return tls.createServer({ key, cert: leaf + next });`, true],
  ]);
});

describe("a parser keeps the last certificate", () => {
  const keeps = async (body) => {
    const result = await run(body, scope);
    expect(result).toBeTypeOf("boolean");
    return result;
  };
  holdAgainst("no-dropped-certificate", keeps, [
    [`return new crypto.X509Certificate(otherCa + ca).subject === "CN=Root";`, false],
    [`return forge.pki.certificateFromPem(pems.join("")).subject.getField("CN").value === "Root";`, false],
    [`return forge.pki.createCaStore([pems.join("")]).listAllCertificates().length === 2;`, false],
    [
      `const store = forge.pki.createCaStore([]); store.addCertificate(otherCa + ca); return store.listAllCertificates().length === 2;`,
      false,
    ],
    [`return forge.pki.createCaStore(pems).listAllCertificates().length === 2;`, true],
  ]);
});
