/** How a resource is acquired and released. */
export interface ResourcePair {
  /** The function, method or class that acquires it. */
  acquire: string;
  /** What releases it. Left out with the form `call`. */
  release?: string | string[];
  /**
   * Where `release` is found. `method` (the default): `value.release()`. `function`: `release(value)`.
   * `owner`: `pool.release(value)`. `call`: `value()`. `paired`: `mutex.acquire()`, then `mutex.release()`.
   */
  form?: "method" | "function" | "owner" | "call" | "paired";
  /** The package that declares `acquire`. */
  package?: string;
  /** The class or interface that declares `acquire`. */
  type?: string;
  /** It is meant to outlive the function that makes it, as a server does. */
  longLived?: boolean;
}

/** The methods or functions that add a listener and remove it. */
export interface ListenerPair {
  add: string;
  remove: string | string[];
}

/** A function, template tag or component prop that takes markup. */
export type JsxStringSink = {
  dialect: "htm" | "solid" | "jsx" | "react-jsx-parser";
  /** The package that it is imported from. */
  package?: string;
} & ({ function: string } | { tag: string } | { component: string; prop: string });

export type Preset = "correctness" | "recommended" | "strict" | "audit" | "none";

type Severity = "off" | "warn" | "error" | 0 | 1 | 2;

export type KeywordSet = "ecmascript" | "strict" | "es3" | "haxe" | "python" | "csharp";

/** The contents of a settings file, or of `settings.watertight` in an ESLint config. */
export interface Settings {
  /** The command's set of rules, unless `--preset` is given. */
  preset?: Preset;
  /** The command's changes to that preset, as in an ESLint config. */
  rules?: Record<string, Severity | [Severity, ...unknown[]]>;
  /** What the command skips, as `.gitignore` lines from the folder of the settings file. */
  ignore?: string[];
  /** More acquire and release pairs. */
  resources?: ResourcePair[];
  /** Types or calls that need no closing: `Span`, `openCache`, `Pool.connect`. */
  ignoreResources?: string[];
  /** More ways to add and remove a listener. */
  listeners?: ListenerPair[];
  /** More functions whose first argument is an effect, which returns its cleanup. */
  effects?: string[];
  /** More names of methods that end their object for good. */
  teardownMethods?: string[];
  /** More functions, tags or props that take markup. */
  jsxStrings?: JsxStringSink[];
  /** The default for `quote-keyword-fields`. */
  keywords?: KeywordSet[];
  /** `version` is the default for `no-unsupported-react-feature`: a version or a semver range. */
  react?: { version?: string };
  /** Whether the project runs `using` declarations, so that fixes may write them. Detected where left out. */
  using?: boolean;
}
