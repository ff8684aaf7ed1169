// Loaded first: on some versions of Node, `toLegacyObject()` breaks `tls` if it is the one to load it.
import "node:tls";
import crypto from "node:crypto";
import forge from "node-forge";

const { asn1, pki } = forge;
const DAY = 86_400_000;
let serial = 0;

/** A new key and a certificate for it, signed by `issuer` or by itself. */
export function issue(subject, { issuer, isAuthority = !issuer } = {}) {
  const pair = crypto.generateKeyPairSync("rsa", { modulusLength: 2048 });
  const key = pair.privateKey.export({ type: "pkcs1", format: "pem" });
  const certificate = pki.createCertificate();
  certificate.publicKey = pki.publicKeyFromPem(pair.publicKey.export({ type: "spki", format: "pem" }));
  certificate.serialNumber = String(++serial).padStart(2, "0");
  certificate.validity.notBefore = new Date(Date.now() - DAY);
  certificate.validity.notAfter = new Date(Date.now() + DAY);
  certificate.setSubject(typeof subject === "string" ? [{ shortName: "CN", value: subject }] : subject);
  certificate.setIssuer((issuer?.certificate ?? certificate).subject.attributes);
  certificate.setExtensions([{ name: "basicConstraints", cA: isAuthority }]);
  certificate.sign(pki.privateKeyFromPem(issuer?.key ?? key), forge.md.sha256.create());
  return { key, cert: pki.certificateToPem(certificate), certificate };
}

const primitive = (type, value) => asn1.create(asn1.Class.UNIVERSAL, type, false, value);
const sequence = (...items) => asn1.create(asn1.Class.UNIVERSAL, asn1.Type.SEQUENCE, true, items);
const time = (offset) => primitive(asn1.Type.UTCTIME, asn1.dateToUtcTime(new Date(Date.now() + offset)));
const bytesOf = (value) => Buffer.from(asn1.toDer(value).getBytes(), "binary");

/** A revocation list (RFC 5280, section 5.1) in which `issuer` revokes one certificate. */
export function revoke(issuer, { certificate }) {
  const algorithm = sequence(
    primitive(asn1.Type.OID, asn1.oidToDer(pki.oids.sha256WithRSAEncryption).getBytes()),
    primitive(asn1.Type.NULL, ""),
  );
  const entry = sequence(primitive(asn1.Type.INTEGER, forge.util.hexToBytes(certificate.serialNumber)), time(-DAY));
  const list = sequence(
    algorithm,
    pki.distinguishedNameToAsn1(issuer.certificate.subject),
    time(-DAY),
    time(DAY),
    sequence(entry),
  );
  const signature = crypto.sign("sha256", bytesOf(list), issuer.key).toString("binary");
  const signed = sequence(list, algorithm, primitive(asn1.Type.BITSTRING, `\0${signature}`));
  return forge.pem.encode({ type: "X509 CRL", body: asn1.toDer(signed).getBytes() });
}
