/** A function that runs a callback now, and ends what it started before the next run and at unmount. */
export interface EffectEntry {
  readonly startedBy: readonly string[];
  /** Which argument is the callback. The first by default. */
  readonly callbackAt?: number;
  /** The callback returns its cleanup, or gives it to a function: one of its parameters, or an import. */
  readonly endedBy:
    "returning" | { readonly parameterAt?: number; readonly hook?: string; readonly hookSince?: string };
  /** The entry holds only from this version of its framework on, or only before it. */
  readonly since?: string;
  readonly before?: string;
  /** With fewer parameters, the callback's result is a value and no cleanup. */
  readonly leastParameters?: number;
  /** The callback runs outside its component, where an unmount hook does nothing, unless it is given this option. */
  readonly isUnowned?: true | { readonly unless: string };
  /** `withDependencies`: unless the next argument is `[]`. */
  readonly reruns?: "always" | "withDependencies";
}

/** How a framework starts and ends its components. Every list is optional, and fixes use the first name of each. */
export interface Framework {
  /** The modules that export its functions. */
  readonly libraries: readonly string[];
  /** Its functions are also used with no import, as under Nuxt, or as Svelte's runes are. */
  readonly hasGlobals?: boolean;
  /** The extension of its component files. */
  readonly files?: "vue" | "svelte";
  /** The names of functions that are components, or parts of one, wherever they use the framework. */
  readonly componentNames?: RegExp;
  /** A component's function runs again at each render. */
  readonly rerenders?: boolean;
  readonly effects?: readonly EffectEntry[];

  /** Functions that run a callback at mount, or at each update, and ignore what it returns. */
  readonly mountHooks?: readonly string[];
  readonly updateHooks?: readonly string[];
  /** Functions that run a callback at unmount. */
  readonly unmountHooks?: readonly string[];

  /** The same as methods. A class or object with one of them is a component. */
  readonly mountMethods?: readonly string[];
  readonly updateMethods?: readonly string[];
  readonly unmountMethods?: readonly string[];
  /** Those of them that only old major versions call, and those that only later ones do. */
  readonly renamed?: { readonly inVersion: string; readonly from: readonly string[]; readonly to: readonly string[] };
  /** Methods that are called when a part of a component goes, and at its unmount. */
  readonly partingMethods?: RegExp;
  /** The names of its methods are common words, so an object is one only if a mount method's first parameter has this name. */
  readonly firstParameter?: string;
  /** A component can be mounted again after an unmount, with no new run of its constructor. */
  readonly remounts?: boolean;
  /** Where the mount is repeated, what the constructor or one of these methods has started is not started again. */
  readonly onceMethods?: readonly string[];
  /** What people write for an unmount method, and the framework never calls. */
  readonly mistakenNames?: RegExp;
  /** Its hooks know their component only while that sets itself up: not after a wait. */
  readonly hooksNeedSetUp?: boolean;
  /** Unmount hooks and methods that run only in a project which names `within`. */
  readonly pauses?: { readonly names: readonly string[]; readonly within: RegExp; readonly resumedBy: string };
  /** It runs unmount hooks and methods on the server too. */
  readonly unmountsOnServer?: boolean;
  /** A hook that runs the cleanup in the place of `$` at unmount, and only in a browser. */
  readonly lastCleanup?: string;
  /** The interface that declares its first unmount method. */
  readonly unmountInterface?: string;
  /** What a class can inject in order to hear of its end, and the operator that ends a stream then. */
  readonly endSignal?: {
    readonly since: string;
    readonly type: string;
    readonly method: string;
    readonly operator: string;
    readonly operatorIn: string;
  };
  /** How it calls a function in a `ref` attribute: as an effect from one version on, or where hooks work before one. */
  readonly refs?: { readonly cleanUpSince?: string; readonly ownedBefore?: string };
  /** What comes before a function's name where markup runs it, and calls only the `destroy` of its result. */
  readonly actionPrefix?: string;
  /** Its components with methods are object literals. These keys hold more functions with the same `this`. */
  readonly methodGroups?: readonly string[];
  /** Decorators and base classes that make a class a component. */
  readonly decorators?: readonly string[];
  readonly bases?: readonly string[];
  /** What makes a component wherever it comes from: a base class, perhaps under mixins, or a call that takes an object. */
  readonly madeWith?: RegExp;
  /** Its templates lie in files that we do not read, and may call any public method. */
  readonly hasTemplates?: boolean;
  /** Members of `this`, functions and injected classes that give a component what goes with it, such as its element. */
  readonly ownParts?: readonly string[];
  /** For the type of such a part, its members that lead to what outlives the component. */
  readonly outerParts?: Readonly<Record<string, readonly string[]>>;
}

export const react: Framework = {
  libraries: ["react", "preact", "react-use", "ahooks", "@react-hookz/web"],
  rerenders: true,
  effects: [
    {
      startedBy: ["useEffect", "useLayoutEffect", "useInsertionEffect"],
      endedBy: "returning",
      reruns: "withDependencies",
    },
    { startedBy: ["useEffectOnce", "useSyncExternalStore"], endedBy: "returning" },
  ],
  mountHooks: ["useMount", "useMountEffect"],
  unmountHooks: ["useUnmount", "useUnmountEffect"],
  mountMethods: ["componentDidMount", "componentWillMount", "UNSAFE_componentWillMount"],
  updateMethods: ["componentDidUpdate", "componentWillReceiveProps", "UNSAFE_componentWillReceiveProps"],
  unmountMethods: ["componentWillUnmount"],
  // Strict mode unmounts each component once, and keeps its instance and its refs.
  onceMethods: ["componentWillMount", "UNSAFE_componentWillMount"],
  mistakenNames: /^component(Did|Will)?(Un[mM]ount(ed)?|Destroy)$/,
  lastCleanup: "useEffect(() => $, [])",
  refs: { cleanUpSince: "19" },
  bases: ["Component", "PureComponent"],
  madeWith: /^(React\.createClass|createReactClass)$/,
  ownParts: ["useRef", "createRef", "refs", "useMotionValue", "useSpring"],
};

const vue: Framework = {
  libraries: [
    "vue",
    "@vue/runtime-core",
    "@vue/composition-api",
    "vue-demi",
    "#imports",
    "@vueuse/core",
    "@vueuse/shared",
  ],
  hasGlobals: true,
  files: "vue",
  componentNames: /^(use[A-Z]|setup$)/,
  effects: [
    {
      startedBy: ["watch", "whenever"],
      callbackAt: 1,
      endedBy: { parameterAt: 2, hook: "onWatcherCleanup", hookSince: "3.5" },
      isUnowned: { unless: "immediate" },
      reruns: "always",
    },
    {
      startedBy: ["watchEffect", "watchPostEffect", "watchSyncEffect"],
      endedBy: { parameterAt: 0, hook: "onWatcherCleanup", hookSince: "3.5" },
      reruns: "always",
    },
  ],
  mountHooks: ["onMounted", "onBeforeMount", "tryOnMounted"],
  updateHooks: ["onUpdated", "onActivated"],
  unmountHooks: [
    "onUnmounted",
    "onBeforeUnmount",
    "onScopeDispose",
    "onDeactivated",
    "tryOnScopeDispose",
    "tryOnUnmounted",
    "tryOnBeforeUnmount",
  ],
  mountMethods: ["mounted", "created", "beforeMount", "beforeCreate"],
  updateMethods: ["updated", "activated"],
  unmountMethods: ["beforeUnmount", "unmounted", "beforeDestroy", "destroyed", "deactivated", "beforeRouteLeave"],
  renamed: { inVersion: "3", from: ["beforeDestroy", "destroyed"], to: ["beforeUnmount", "unmounted"] },
  mistakenNames: /^(on)?([bB]efore)?([dD]estroy(ed)?|[dD]estory(ed)?|[uU]n[mM]ount(ed)?)$/,
  hooksNeedSetUp: true,
  pauses: { names: ["onDeactivated", "deactivated"], within: /keep-?alive/i, resumedBy: "onActivated" },
  methodGroups: ["methods", "computed", "watch"],
  ownParts: ["ref", "shallowRef", "useTemplateRef", "$refs", "$el"],
};

/** A directive of Vue 2. Those of Vue 3 have the hooks of a component. */
const vueDirective: Framework = {
  libraries: [],
  mountMethods: ["bind", "inserted"],
  updateMethods: ["update", "componentUpdated"],
  unmountMethods: ["unbind"],
  firstParameter: "el",
};

const svelte: Framework = {
  libraries: ["svelte"],
  hasGlobals: true,
  files: "svelte",
  effects: [
    { startedBy: ["onMount"], endedBy: "returning" },
    { startedBy: ["$effect", "$effect.pre"], endedBy: "returning", reruns: "always" },
    { startedBy: ["readable", "writable"], callbackAt: 1, endedBy: "returning" },
    { startedBy: ["derived"], callbackAt: 1, leastParameters: 2, endedBy: "returning", reruns: "always" },
    { startedBy: ["createSubscriber"], endedBy: "returning" },
  ],
  updateHooks: ["afterUpdate", "beforeUpdate"],
  unmountHooks: ["onDestroy"],
  hooksNeedSetUp: true,
  unmountsOnServer: true,
  lastCleanup: "onMount(() => $)",
  actionPrefix: "use:",
  ownParts: ["$state"],
};

const solid: Framework = {
  libraries: ["solid-js"],
  componentNames: /^(use|create)?[A-Z]/,
  effects: [
    {
      startedBy: ["createEffect", "createRenderEffect"],
      before: "2",
      endedBy: { hook: "onCleanup" },
      reruns: "always",
    },
    { startedBy: ["onMount"], endedBy: { hook: "onCleanup" } },
    {
      startedBy: ["createEffect", "createRenderEffect"],
      since: "2",
      callbackAt: 1,
      endedBy: "returning",
      reruns: "always",
      isUnowned: true,
    },
    { startedBy: ["createTrackedEffect"], endedBy: "returning", reruns: "always" },
    { startedBy: ["onSettled"], endedBy: "returning" },
  ],
  hooksNeedSetUp: true,
  refs: { ownedBefore: "2" },
  unmountHooks: ["onCleanup"],
};

const angular: Framework = {
  libraries: ["@angular/core"],
  effects: [{ startedBy: ["effect"], endedBy: { parameterAt: 0 }, reruns: "always" }],
  mountHooks: ["afterNextRender"],
  mountMethods: ["ngOnInit", "ngAfterViewInit", "ngAfterContentInit"],
  updateMethods: ["ngOnChanges", "ngDoCheck", "ngAfterViewChecked"],
  unmountMethods: ["ngOnDestroy"],
  mistakenNames: /^(ngDestroy|[oO]nDestroy|ngOnDestory)$/,
  unmountsOnServer: true,
  unmountInterface: "OnDestroy",
  endSignal: {
    since: "16",
    type: "DestroyRef",
    method: "onDestroy",
    operator: "takeUntilDestroyed",
    operatorIn: "@angular/core/rxjs-interop",
  },
  decorators: ["Component", "Directive", "Pipe"],
  hasTemplates: true,
  ownParts: [
    "ElementRef",
    "ActivatedRoute",
    "FormBuilder",
    "UntypedFormBuilder",
    "NonNullableFormBuilder",
    "NgControl",
  ],
  outerParts: { ActivatedRoute: ["parent", "root"] },
};

const customElements: Framework = {
  libraries: [],
  mountMethods: ["connectedCallback", "firstUpdated"],
  updateMethods: ["attributeChangedCallback", "updated", "update"],
  onceMethods: ["firstUpdated"],
  mistakenNames: /^(disconnectCallback|detachedCallback)$/,
  unmountMethods: ["disconnectedCallback"],
  madeWith: /\b(LitElement|ReactiveElement|HTMLElement)\b/,
  remounts: true,
  hasTemplates: true,
  ownParts: ["shadowRoot", "renderRoot"],
};

const stimulus: Framework = {
  libraries: ["@hotwired/stimulus", "stimulus"],
  bases: ["Controller"],
  mountMethods: ["connect", "initialize"],
  onceMethods: ["initialize"],
  unmountMethods: ["disconnect"],
  partingMethods: /(Target|Outlet)Disconnected$/,
  remounts: true,
  hasTemplates: true,
  ownParts: ["element"],
};

/** An observable's function is an effect of each subscription. */
const rxjs: Framework = { libraries: ["rxjs"], effects: [{ startedBy: ["Observable"], endedBy: "returning" }] };

export const frameworks: readonly Framework[] = [
  react,
  vue,
  vueDirective,
  svelte,
  solid,
  angular,
  customElements,
  stimulus,
  rxjs,
];

/** The decorator of an Angular service or root component, which ends only with the application, whatever teardown it has. */
export const LIVES_WITH_THE_APP =
  /providedIn:\s*["'](root|platform)|^@Service\((\{\s*\})?\)|selector:\s*["']app-root["']/;

/** The files that Nuxt, Next.js, SvelteKit and Remix put at the root of every page. */
export const ROOT_COMPONENT_FILE =
  /\/([aA]pp\.vue|(app\/(layout|root)|pages\/_app)\.[jt]sx?|src\/routes\/\+layout\.svelte)$/;

/** The callees with which a helper ties what it starts to the Angular component or service that calls it. */
export const ENDS_WITH_ITS_INJECTOR = /destroyRef.*\.onDestroy$|^takeUntilDestroyed$/i;
