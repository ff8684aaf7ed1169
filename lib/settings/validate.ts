import type * as Ajv from "ajv";
import type * as Semver from "semver";
import { offerChoices } from "../text/choices.ts";
import { load } from "../types/load.ts";
import type { Settings } from "./types.ts";

const KINDS = new Map([
  ["array", "a list"],
  ["object", "an object"],
  ["string", "a string"],
  ["boolean", "true or false"],
]);

let matchesSchema: Ajv.ValidateFunction<Settings> | undefined;

function compileSchema(): Ajv.ValidateFunction<Settings> {
  const { Ajv: Validator } = load("ajv") as typeof Ajv;
  const validator = new Validator({
    allErrors: true,
    verbose: true,
    strict: false,
    meta: false,
    validateSchema: false,
  });
  return validator.compile<Settings>(load("eslint-plugin-watertight/schema.json") as Ajv.SchemaObject);
}

/** `/resources/0/acquire` reads `resources[0].acquire`. */
function keyAt(pointer: string): string {
  return pointer
    .replaceAll(/\/(\d+)(?=\/|$)/g, "[$1]")
    .replaceAll("/", ".")
    .slice(1);
}

function show(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return "an object";
  return typeof value === "string" ? JSON.stringify(value.slice(0, 60)) : String(value);
}

function remedyForType(wanted: string[], value: unknown): string {
  if (wanted.includes("array") && typeof value === "string") return ` Write [${show(value)}].`;
  if (wanted.includes("string") && typeof value === "number") return " Put it in quotes.";
  return "";
}

function explain(error: Ajv.DefinedError): string {
  const key = keyAt(error.instancePath);
  const subject = key ? `\`${key}\`` : "The settings";
  const { properties = {}, description = "" } = error.parentSchema as { properties?: object; description?: string };
  switch (error.keyword) {
    case "additionalProperties": {
      const name = error.params.additionalProperty;
      const known = Object.keys(properties).filter((each) => !each.startsWith("$"));
      return `Unknown key \`${key ? `${key}.` : ""}${name}\`. ${offerChoices(name, known)}`;
    }
    case "enum": {
      const choices = error.params.allowedValues.map(String);
      return `${subject} cannot be ${show(error.data)}. ${offerChoices(show(error.data).replaceAll('"', ""), choices)}`;
    }
    case "type": {
      const wanted = [error.params.type].flat();
      const kinds = wanted.map((kind) => KINDS.get(kind)).join(" or ");
      return `${subject} must be ${kinds}, not ${show(error.data)}.${remedyForType(wanted, error.data)}`;
    }
    case "required":
    case "dependencies":
      return `${subject} needs the key \`${error.params.missingProperty}\`.`;
    case "pattern":
      return `${subject} cannot be ${show(error.data)}. Write a name as it is in the code, with nothing around it.`;
    case "minLength":
    case "minItems":
      return `${subject} is empty. Give it a value.`;
    default:
      return `${subject} is not valid. ${description}`;
  }
}

/** The error that explains the others: a misspelt key is also a missing one, and a failed choice fails each option. */
function rootCause(errors: Ajv.DefinedError[]): Ajv.DefinedError | undefined {
  const own = errors.filter(({ schemaPath }) => !schemaPath.includes("/oneOf/"));
  const first = (keyword: string): Ajv.DefinedError | undefined => own.find((error) => error.keyword === keyword);
  return first("additionalProperties") ?? first("type") ?? first("enum") ?? own[0];
}

/** `value` as settings. Throws an error that names the faulty key and the remedy. */
export function validated(value: unknown): Settings {
  if (value instanceof Promise) throw new Error("The settings must be an object, not a promise.");
  matchesSchema ??= compileSchema();
  if (!matchesSchema(value)) {
    const cause = rootCause(matchesSchema.errors as Ajv.DefinedError[]);
    throw new Error(cause && explain(cause));
  }
  const version = value.react?.version;
  if (version !== undefined && (load("semver/ranges/valid.js") as typeof Semver.validRange)(version) === null) {
    throw new Error(
      `\`react.version\` cannot be ${show(version)}. Give a version or a range, such as ">=17", or leave it out to have it detected.`,
    );
  }
  return value;
}
