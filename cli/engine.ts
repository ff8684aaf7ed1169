import * as eslint from "eslint";

/** ESLint 8.57 and 9 need asking for the flat-config class. In 10 it is the only one, and the option is gone. */
const loadESLint: (options: { useFlatConfig: true }) => Promise<typeof eslint.ESLint> = eslint.loadESLint;
const FlatESLint = await loadESLint({ useFlatConfig: true });

/** An ESLint that reads no config file. */
export function createESLint(options: eslint.ESLint.Options): eslint.ESLint {
  // All that the constructor warns of is that ESLint no longer reads `.eslintignore`, which the command does.
  const warn = Reflect.get(process, "emitWarning");
  process.emitWarning = () => undefined;
  try {
    return new FlatESLint({ ...options, overrideConfigFile: true });
  } finally {
    process.emitWarning = warn;
  }
}
