type Table = Record<string, unknown>;

/** A header, or a key with a flag, a number, a text or a list of texts. */
const ENTRY = /^[ \t]*(?:\[+\s*([\w.]+)\s*\]+|["']?(\w+)["']?[ \t]*=[ \t]*(\[[^\]]*\]|"[^"]*"|'[^']*'|\w+))/gm;

/** As much of TOML as a Prettier config needs: plain options, `[[overrides]]` and `[overrides.options]`. */
export function parsePrettierToml(text: string): Table {
  const overrides: Table[] = [];
  const config: Table = { overrides };
  let table = config;
  for (const [, header, key, value = ""] of text.matchAll(ENTRY)) {
    if (key !== undefined) {
      table[key] = valueOf(value);
      continue;
    }
    table = {};
    const override = overrides.at(-1);
    if (header === "overrides") overrides.push(table);
    else if (header === "overrides.options" && override) override.options = table;
  }
  return config;
}

function valueOf(written: string): unknown {
  const texts = [...written.matchAll(/"[^"]*"|'[^']*'/g)].map(([quoted]) => quoted.slice(1, -1));
  if (written.startsWith("[")) return texts;
  return texts[0] ?? (/^\d/.test(written) ? Number(written) : written === "true");
}
