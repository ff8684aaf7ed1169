/** An npm package that ships its source, with the compiler options under which its types resolve. */
export interface CorpusProject {
  readonly package: string;
  readonly options: Record<string, unknown>;
  /** The package has no `src` folder, but its source maps hold one. */
  readonly isInSourceMaps?: boolean;
  /** Declarations that the source imports but does not hold: from where in the package, and to where. */
  readonly declarations?: readonly [string, string];
}

export const sharedOptions = {
  strict: true,
  target: "es2022",
  module: "preserve",
  moduleResolution: "bundler",
  lib: ["esnext", "dom"],
  types: ["node"],
  jsx: "react-jsx",
  esModuleInterop: true,
  skipLibCheck: true,
  noEmit: true,
  noUncheckedSideEffectImports: false,
};

const modules = "../../node_modules";
const matter = { useDefineForClassFields: true, paths: { "#*": ["./src/*"] } };
// tldraw's published declarations omit its internal exports, so its sibling packages resolve to their source.
const tldrawSiblings = Object.fromEntries(
  ["editor", "utils", "state", "state-react", "store", "tlschema", "validate"].map((name) => [
    `@tldraw/${name}`,
    [`${modules}/@tldraw/${name}/src/index.ts`],
  ]),
);
const blueprintPaths = {
  react: [`${modules}/types-react-18`],
  "react/jsx-runtime": [`${modules}/types-react-18/jsx-runtime`],
  "react-popper": [`${modules}/@blueprintjs/core/node_modules/react-popper`],
};

/** Libraries whose resources live as long as a call, and two large React projects. */
const corpus: Record<string, CorpusProject> = {
  puppeteer: {
    package: "puppeteer-core",
    options: { types: ["node", "chrome"] },
    declarations: ["lib/esm/third_party", "third_party"],
  },
  "matter-protocol": { package: "@matter/protocol", options: matter },
  "matter-general": { package: "@matter/general", options: matter },
  mongodb: { package: "mongodb", options: { lib: ["esnext"], useUnknownInCatchVariables: false } },
  slonik: { package: "slonik", options: { noImplicitAny: false, useUnknownInCatchVariables: false } },
  tldraw: {
    package: "tldraw",
    options: { paths: tldrawSiblings, useUnknownInCatchVariables: false, strictFunctionTypes: false },
  },
  blueprint: { package: "@blueprintjs/core", options: { strictFunctionTypes: false, paths: blueprintPaths } },
};

/** Code whose resources live as long as a component or an object: React, Vue, Svelte, Angular and plain classes. */
const lifecycles: Record<string, CorpusProject> = {
  patternfly: { package: "@patternfly/react-core", options: { strictNullChecks: false } },
  lexical: { package: "@lexical/react", options: {} },
  "livekit-client": { package: "livekit-client", options: {} },
  grpc: { package: "@grpc/grpc-js", options: { lib: ["esnext"] } },
  "reka-ui": { package: "reka-ui", options: { paths: { "@/*": ["./src/*"] } } },
  "carbon-svelte": { package: "carbon-components-svelte", options: { allowJs: true } },
  "ngx-bootstrap": { package: "ngx-bootstrap", isInSourceMaps: true, options: { experimentalDecorators: true } },
};

/** Packages that a benchmark runs on only if they are named. */
const further: Record<string, CorpusProject> = {
  temporal: { package: "@temporalio/worker", options: {} },
  libp2p: { package: "libp2p", options: {} },
  "react-admin": { package: "ra-ui-materialui", options: { noImplicitAny: false } },
};

/** Each set of projects, by the name of its manifest. */
export const corpora = { corpus, lifecycles, further };
