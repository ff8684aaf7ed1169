import { expect, it } from "vitest";
import { ATTRIBUTES, spellingsOf } from "../../../lib/certificates/fields/attributes.ts";
import { issue } from "./authority.ts";
import { judge, run } from "./trial.ts";

// Each attribute has a value of its own, two letters long as a country's must be.
const valueOf = (index) => `A${String.fromCharCode(65 + index)}`;
const { cert } = issue(ATTRIBUTES.map(({ oid }, index) => ({ type: oid, value: valueOf(index) })));

const spellings = ATTRIBUTES.flatMap((attribute, index) => {
  const written = new Set(spellingsOf(attribute).flatMap((spelling) => [spelling, spelling.toLowerCase()]));
  written.delete("uid");
  return [...written].map((spelling) => ({ name: JSON.stringify(spelling), value: valueOf(index) }));
});

const parsed = "forge.pki.certificateFromPem(cert).subject";
const built = (key) => (name, value) =>
  `const made = forge.pki.createCertificate(); made.setSubject([{ ${key}: ${name}, value: "${value}" }]); return /^[\\d.]+$/.test(made.subject.attributes[0].type) && made.subject.attributes[0].value;`;

it.each([
  ["Node's subject", (name) => `return new crypto.X509Certificate(cert).toLegacyObject().subject[${name}];`],
  ["getField with a string", (name) => `return ${parsed}.getField(${name})?.value;`],
  ["getField with a name", (name) => `return ${parsed}.getField({ name: ${name} })?.value;`],
  ["getField with a type", (name) => `return ${parsed}.getField({ type: ${name} })?.value;`],
  ["setSubject with a short name", built("shortName")],
  ["setSubject with a name", built("name")],
])("%s: a name is reported exactly if it fails, and its suggestion works", async (_, bodyFor) => {
  const bodies = spellings.map(({ name, value }) => bodyFor(name, value));
  for (const [index, { reported, suggested }] of judge("valid-certificate-field", bodies).entries()) {
    const { value } = spellings[index];
    expect(reported, bodies[index]).toBe((await run(bodies[index], { cert })) !== value);
    if (reported) expect(await run(suggested, { cert }), suggested).toBe(value);
  }
});
