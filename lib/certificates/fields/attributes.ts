/** One attribute of a subject or issuer, and what each library calls it. */
export interface Attribute {
  readonly oid: string;
  /** OpenSSL's short name: the key in Node's `subject`. */
  readonly node: string;
  /** node-forge's `name`, if it has one. */
  readonly name?: string;
  /** node-forge's `shortName`, if it has one. */
  readonly shortName?: string;
  /** What other tools call it. */
  readonly aliases?: readonly string[];
}

export const ATTRIBUTES: readonly Attribute[] = [
  { oid: "2.5.4.3", node: "CN", name: "commonName", shortName: "CN" },
  { oid: "2.5.4.6", node: "C", name: "countryName", shortName: "C", aliases: ["country"] },
  { oid: "2.5.4.7", node: "L", name: "localityName", shortName: "L", aliases: ["locality", "city"] },
  {
    oid: "2.5.4.8",
    node: "ST",
    name: "stateOrProvinceName",
    shortName: "ST",
    aliases: ["S", "SP", "state", "province", "stateOrProvince"],
  },
  { oid: "2.5.4.10", node: "O", name: "organizationName", shortName: "O", aliases: ["organization", "organisation"] },
  {
    oid: "2.5.4.11",
    node: "OU",
    name: "organizationalUnitName",
    shortName: "OU",
    aliases: ["organizationalUnit", "organizationUnit"],
  },
  { oid: "1.2.840.113549.1.9.1", node: "emailAddress", name: "emailAddress", shortName: "E", aliases: ["email"] },
  { oid: "2.5.4.4", node: "SN", name: "surname" },
  { oid: "2.5.4.5", node: "serialNumber", name: "serialNumber" },
  { oid: "2.5.4.9", node: "street", name: "streetAddress" },
  { oid: "2.5.4.12", node: "title", name: "title", aliases: ["T"] },
  { oid: "2.5.4.13", node: "description", name: "description" },
  { oid: "2.5.4.15", node: "businessCategory", name: "businessCategory" },
  { oid: "2.5.4.17", node: "postalCode", name: "postalCode" },
  { oid: "2.5.4.42", node: "GN", name: "givenName", aliases: ["G"] },
  { oid: "2.5.4.43", node: "initials" },
  { oid: "2.5.4.46", node: "dnQualifier" },
  { oid: "2.5.4.65", node: "pseudonym", name: "pseudonym" },
  { oid: "2.5.4.97", node: "organizationIdentifier" },
  { oid: "1.2.840.113549.1.9.2", node: "unstructuredName", name: "unstructuredName" },
  { oid: "0.9.2342.19200300.100.1.1", node: "UID", aliases: ["userId"] },
  { oid: "0.9.2342.19200300.100.1.25", node: "DC", aliases: ["domainComponent"] },
  { oid: "1.3.6.1.4.1.311.60.2.1.2", node: "jurisdictionST", name: "jurisdictionOfIncorporationStateOrProvinceName" },
  { oid: "1.3.6.1.4.1.311.60.2.1.3", node: "jurisdictionC", name: "jurisdictionOfIncorporationCountryName" },
];

/** Every name that an attribute goes by, in any library. */
export function spellingsOf({ oid, node, name, shortName, aliases = [] }: Attribute): string[] {
  return [oid, node, name ?? node, shortName ?? node, ...aliases];
}

const bySpelling = new Map(
  ATTRIBUTES.flatMap((attribute) => spellingsOf(attribute).map((spelling) => [spelling.toLowerCase(), attribute])),
);

/** The attribute that someone who writes `spelling` means. */
export function attributeMeant(spelling: string): Attribute | undefined {
  return bySpelling.get(spelling.toLowerCase());
}
