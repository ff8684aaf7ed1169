/** A function that runs a callback now, and ends what it started before the next run and at unmount. */
export interface EffectEntry {
  readonly startedBy: readonly string[];
  /** Which argument is the callback. The first by default. */
  readonly callbackAt?: number;
  /** The callback returns its cleanup, or gives it to a function: one of its parameters, or an import. */
  readonly endedBy: "returning" | { readonly parameterAt?: number; readonly hook?: string };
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
  readonly renamed?: { readonly inVersion: number; readonly from: readonly string[]; readonly to: readonly string[] };
  /** Methods that are called when a part of a component goes, and at its unmount. */
  readonly partingMethods?: RegExp;
  /** The names of its methods are common words, so only a base class makes a component. */
  readonly needsBase?: boolean;
  /** The same, so an object is one only if a mount method's first parameter has this name. */
  readonly firstParameter?: string;
  /** A component can be mounted again after an unmount, with no new run of its constructor. */
  readonly remounts?: boolean;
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
      endedBy: { parameterAt: 2, hook: "onWatcherCleanup" },
      reruns: "always",
    },
    {
      startedBy: ["watchEffect", "watchPostEffect", "watchSyncEffect"],
      endedBy: { parameterAt: 0, hook: "onWatcherCleanup" },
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
  renamed: { inVersion: 3, from: ["beforeDestroy", "destroyed"], to: ["beforeUnmount", "unmounted"] },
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
  ],
  updateHooks: ["afterUpdate", "beforeUpdate"],
  unmountHooks: ["onDestroy"],
  ownParts: ["$state"],
};

const solid: Framework = {
  libraries: ["solid-js"],
  componentNames: /^(use|create)?[A-Z]/,
  effects: [
    { startedBy: ["createEffect", "createRenderEffect"], endedBy: { hook: "onCleanup" }, reruns: "always" },
    { startedBy: ["onMount"], endedBy: { hook: "onCleanup" } },
  ],
  unmountHooks: ["onCleanup"],
};

const angular: Framework = {
  libraries: ["@angular/core"],
  effects: [{ startedBy: ["effect"], endedBy: { parameterAt: 0 }, reruns: "always" }],
  mountHooks: ["afterNextRender"],
  mountMethods: ["ngOnInit", "ngAfterViewInit", "ngAfterContentInit"],
  updateMethods: ["ngOnChanges", "ngDoCheck", "ngAfterViewChecked"],
  unmountMethods: ["ngOnDestroy"],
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
};

const customElements: Framework = {
  libraries: [],
  mountMethods: ["connectedCallback", "firstUpdated"],
  updateMethods: ["attributeChangedCallback"],
  unmountMethods: ["disconnectedCallback"],
  madeWith: /\b(LitElement|ReactiveElement|HTMLElement)\b/,
  remounts: true,
  hasTemplates: true,
  ownParts: ["shadowRoot", "renderRoot"],
};

const stimulus: Framework = {
  libraries: ["@hotwired/stimulus", "stimulus"],
  bases: ["Controller"],
  needsBase: true,
  mountMethods: ["connect"],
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
export const LIVES_WITH_THE_APP = /providedIn:\s*["'](root|platform)|selector:\s*["']app-root["']/;

/** The files that Nuxt, Next.js, SvelteKit and Remix put at the root of every page. */
export const ROOT_COMPONENT_FILE =
  /\/([aA]pp\.vue|(app\/(layout|root)|pages\/_app)\.[jt]sx?|src\/routes\/\+layout\.svelte)$/;

/** The callees with which a helper ties what it starts to the Angular component or service that calls it. */
export const ENDS_WITH_ITS_INJECTOR = /destroyRef.*\.onDestroy$|^takeUntilDestroyed$/i;
