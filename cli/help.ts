/** No line is longer than 80 columns. */
export const HELP = `Usage: watertight [options] [paths…]

Finds what tsc cannot see in JavaScript, TypeScript, Vue, Svelte and Astro.
Paths are files, folders or globs, and default to the working folder.
It needs no ESLint config.

What to check:
  --since <ref>            Report only what has come in since the merge base
                           with this branch, tag or commit
  --staged                 Report only what the staged changes bring in
  --preset <name>          correctness, recommended (default), strict, audit
                           or none. audit also lists what may leak
  --rule <rule[: value]>   Turn a rule on, or set it as in an ESLint config:
                           --rule prefer-using --rule "no-nested-jsx: off"
  --ignore-pattern <text>  Also skip what this .gitignore line names
  --report-unused-disable-directives
                           Report a comment that turns off no report

Fixes:
  --fix                    Write the safe fixes to the files
  --fix-suggestions        Write a remedy for each leak error that has one.
                           Read the result before you commit it
  --fix-dry-run            Print the fixes as a diff, and write nothing

Output:
  --format, -f <name>      stylish, json, html, sarif, github, or another
                           ESLint formatter. The default is code frames on a
                           terminal, and stylish elsewhere
  --quiet                  Report errors only
  --max-warnings <count>   Fail on more warnings than this
  --explain <file:line>    Say what the leak rules saw there, reported or not

An old codebase:
  --suppress-all           Record today's errors in eslint-suppressions.json,
                           so that only new ones fail
  --prune-suppressions     Take the errors that were mended out of that file
  --suppressions-location <file>
                           Use this file in its place

Other:
  --concurrency <count>    Threads to lint on: a number, auto or off (default)
  --compiler <name>        native (TypeScript 7), classic, or auto (default)
  --help, -h               Show this text
  --version, -v            Show the version

Exit code: 0 clean, 1 errors found, 2 could not run.
`;
