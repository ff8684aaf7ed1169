export class NeedsESLint extends Error {}

export function askForESLint(): never {
  throw new NeedsESLint();
}

const NOTHING_ELSE = new Proxy({}, { get: askForESLint });

/** An object with these members, which gives up the rehearsal when it is asked for any other. */
export function only(members: object): unknown {
  return Object.setPrototypeOf(members, NOTHING_ELSE);
}
