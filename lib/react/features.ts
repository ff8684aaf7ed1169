import type { Import } from "../types/checker/origin.ts";

/** Something that only some versions of React have. */
export interface Feature {
  /** How a message names it. */
  readonly title: string;
  /** The text of each use matches this. */
  readonly sign: RegExp;
  /** The sign may stand anywhere in the file, apart from the use. */
  readonly distant?: boolean;
  readonly since?: string;
  readonly removed?: string;
  /** The version that added the API which it extends. Before that, the missing API is the one fault. */
  readonly extending?: string;
  /** Later versions ignore it without harm, so it is a fault only where no supported version has it. */
  readonly harmless?: boolean;
  /** The canaries of 18.3 had it, and so has the App Router of Next 13 and 14. */
  readonly inCanary?: boolean;
  /** What to write in its place. */
  readonly remedy?: string;
}

type History = Pick<Feature, "since" | "removed" | "harmless" | "inCanary" | "remedy">;
type Row = readonly [names: string, history: History];

/** In a row of exports, stands for every name that has no row of its own. */
export const ANY_EXPORT = "*";

const RESUME: Row = ["resume resumeToPipeableStream", { since: "19.2.0" }];
const SERVER: Row[] = [
  ["renderToPipeableStream", { since: "18.0.0" }],
  RESUME,
  ["renderToNodeStream renderToStaticNodeStream", { removed: "19.0.0", remedy: "Use `renderToPipeableStream`." }],
];
const WEB_SERVER: Row[] = [...SERVER, ["renderToReadableStream", { since: "18.0.0" }]];
const STATIC: Row[] = [
  ["resumeAndPrerender resumeAndPrerenderToNodeStream", { since: "19.2.0" }],
  [ANY_EXPORT, { since: "19.0.0" }],
];

const EXPORT_ROWS: Record<string, Row[]> = {
  react: [
    ["Fragment", { since: "16.2.0" }],
    ["createContext createRef forwardRef StrictMode", { since: "16.3.0" }],
    ["memo lazy Suspense", { since: "16.6.0" }],
    ["useState useEffect useContext useReducer useCallback useMemo useRef", { since: "16.8.0" }],
    ["useImperativeHandle useLayoutEffect useDebugValue", { since: "16.8.0" }],
    ["Profiler", { since: "16.9.0" }],
    ["useId useTransition startTransition useDeferredValue useInsertionEffect", { since: "18.0.0" }],
    ["useSyncExternalStore", { since: "18.0.0", remedy: "Import it from `use-sync-external-store/shim`." }],
    ["act", { since: "18.3.1" }],
    ["use useOptimistic cache", { since: "19.0.0", inCanary: true }],
    ["useActionState", { since: "19.0.0" }],
    ["captureOwnerStack", { since: "19.1.0" }],
    ["Activity useEffectEvent cacheSignal", { since: "19.2.0" }],
    ["ViewTransition addTransitionType", { since: "19.3.0" }],
    ["createFactory", { removed: "19.0.0", remedy: "Use JSX or `createElement`." }],
  ],
  "react/compiler-runtime": [[ANY_EXPORT, { since: "19.0.0", remedy: "Use `react-compiler-runtime`." }]],
  "react-dom": [
    ["version", { since: "16.13.0" }],
    ["useFormStatus useFormState", { since: "19.0.0", inCanary: true }],
    ["requestFormReset", { since: "19.0.0" }],
    ["preload preloadModule preinit preinitModule preconnect prefetchDNS", { since: "19.0.0", inCanary: true }],
    ["browser", { since: "19.3.0" }],
    ["createRoot hydrateRoot", { since: "18.0.0", removed: "19.0.0", remedy: "Import it from `react-dom/client`." }],
    ["render", { removed: "19.0.0", remedy: "Use `createRoot` from `react-dom/client`." }],
    ["hydrate", { removed: "19.0.0", remedy: "Use `hydrateRoot` from `react-dom/client`." }],
    ["unmountComponentAtNode", { removed: "19.0.0", remedy: "Call the root's `unmount()`." }],
    ["findDOMNode", { removed: "19.0.0", remedy: "Use a ref." }],
    ["unstable_renderSubtreeIntoContainer", { removed: "19.0.0", remedy: "Use `createPortal`." }],
  ],
  "react-dom/client": [[ANY_EXPORT, { since: "18.0.0" }]],
  "react-dom/profiling": [[ANY_EXPORT, { since: "16.5.0" }]],
  // The bare names may be bundled for a browser, which had the web streams first.
  "react-dom/server": WEB_SERVER,
  "react-dom/server.browser": WEB_SERVER,
  "react-dom/server.edge": [RESUME, [ANY_EXPORT, { since: "19.0.0" }]],
  "react-dom/server.node": [...SERVER, ["renderToReadableStream", { since: "19.2.0" }]],
  "react-dom/static": STATIC,
  "react-dom/static.browser": STATIC,
  "react-dom/static.edge": STATIC,
  "react-dom/static.node": [...STATIC, ["prerender", { since: "19.2.0" }]],
  "react-dom/test-utils": [
    ["act", { since: "16.8.0" }],
    ["SimulateNative", { removed: "17.0.0", remedy: "Dispatch a DOM event." }],
    [`Simulate ${ANY_EXPORT}`, { removed: "19.0.0", remedy: "Use a testing library." }],
  ],
};

const LEGACY_CONTEXT: History = { removed: "19.0.0", remedy: "Use `createContext`." };

function byName(rows: readonly Row[], module = ""): ReadonlyMap<string, Feature> {
  const named = (name: string, history: History): Feature => {
    const distant = name === ANY_EXPORT;
    const word = distant ? module : name;
    return { title: `\`${word}\``, sign: new RegExp(`\\b${word}(?:Capture)?\\b`), distant, ...history };
  };
  return new Map(rows.flatMap(([names, history]) => names.split(" ").map((name) => [name, named(name, history)])));
}

/** By module, then by name. */
export const EXPORTS: ReadonlyMap<string, ReadonlyMap<string, Feature>> = new Map(
  Object.entries(EXPORT_ROWS).map(([module, rows]) => [module, byName(rows, module)]),
);

export const INSTANCE_MEMBERS = byName([
  ["getSnapshotBeforeUpdate", { since: "16.3.0" }],
  ["UNSAFE_componentWillMount UNSAFE_componentWillReceiveProps UNSAFE_componentWillUpdate", { since: "16.3.0" }],
  ["getChildContext", LEGACY_CONTEXT],
]);

export const STATIC_MEMBERS = byName([
  ["getDerivedStateFromProps", { since: "16.3.0" }],
  ["contextType getDerivedStateFromError", { since: "16.6.0" }],
  ["contextTypes childContextTypes", LEGACY_CONTEXT],
  ["propTypes", { removed: "19.0.0", harmless: true, remedy: "Nothing checks them: use types." }],
]);

/** Each also has a `…Capture` form. */
export const EVENTS = byName([
  ["onPointerDown onPointerMove onPointerUp onPointerCancel onPointerOver onPointerOut", { since: "16.4.0" }],
  ["onPointerEnter onPointerLeave onGotPointerCapture onLostPointerCapture", { since: "16.4.0" }],
  ["onAuxClick", { since: "16.5.0" }],
]);

export const SYNTAX = {
  fragment: { title: "`<>`", sign: /<>/, since: "16.2.0", remedy: "Use an array or an element." },
  undefinedResult: {
    title: "Rendering `undefined`",
    sign: /\breturn\b|\bundefined\b/,
    since: "18.0.0",
    remedy: "Return `null`.",
  },
  contextAsProvider: {
    title: "A context as its own provider",
    sign: /(?<![.\w])value\s*[=:,}]/,
    since: "19.0.0",
    remedy: "Render its `.Provider`.",
  },
  refAsProp: {
    title: "`ref` as a prop",
    sign: /\bref\b/,
    since: "19.0.0",
    remedy: "Wrap the component in `forwardRef`.",
  },
  refCleanup: {
    title: "A ref's cleanup function",
    sign: /\bref\b/,
    since: "19.0.0",
    remedy: "Clean up when the ref is called with `null`.",
  },
  functionAction: {
    title: "A function as a form's action",
    sign: /\baction\b|formAction/,
    since: "19.0.0",
    inCanary: true,
    remedy: "Use `onSubmit`.",
  },
  booleanInert: {
    title: "A boolean `inert`",
    sign: /\binert\b/,
    since: "19.0.0",
    remedy: "Set the property through a ref.",
  },
  asyncTransition: {
    title: "An async transition",
    sign: /(?:start|use)Transition/,
    distant: true,
    extending: "18.0.0",
    since: "19.0.0",
    inCanary: true,
    remedy: "Start the transition after the `await`.",
  },
  initialDeferredValue: {
    title: "An initial value for `useDeferredValue`",
    sign: /useDeferredValue/,
    distant: true,
    extending: "18.0.0",
    since: "19.0.0",
    remedy: "Earlier versions ignore it.",
  },
  functionDefaultProps: {
    title: "`defaultProps` on a function component",
    sign: /defaultProps/,
    removed: "19.0.0",
    remedy: "Use default parameter values.",
  },
  stringRef: {
    title: "A string ref",
    sign: /\bref\s*[=:][\s{]*["'`]/,
    removed: "19.0.0",
    remedy: "Use `createRef` or a callback.",
  },
} as const satisfies Record<string, Feature>;

export const FEATURES: readonly Feature[] = [
  ...[...EXPORTS.values(), INSTANCE_MEMBERS, STATIC_MEMBERS, EVENTS].flatMap((table) => [...table.values()]),
  ...Object.values(SYNTAX),
];

/** The entry for an export of one of React's modules. */
export function featureOf(origin: Import | undefined): Feature | undefined {
  const table = origin && EXPORTS.get(origin.module.replace(/\.js$/, ""));
  const [name, ...deeper] = origin?.path ?? [];
  return name === undefined || deeper.length > 0 ? undefined : (table?.get(name) ?? table?.get(ANY_EXPORT));
}

export function isReactModule(specifier: string): boolean {
  return /^react(-dom)?(\/|$)/.test(specifier);
}
