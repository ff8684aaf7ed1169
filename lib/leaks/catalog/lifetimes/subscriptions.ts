/** Libraries that end what they start with the component that calls them, but for the functions that are named. */
const SELF_ENDING: readonly { readonly libraries: RegExp; readonly except?: readonly string[] }[] = [
  { libraries: /^(vue|vue-demi|pinia|@vue\/.*|@vueuse\/.*|#imports)$/ },
  { libraries: /^solid-js$/ },
  { libraries: /^svelte$/, except: ["subscribe", "on"] },
  { libraries: /^@angular\/core$/, except: ["subscribe", "listen"] },
];

export function endsByItself(library: string, name: string): boolean {
  return SELF_ENDING.some(({ libraries, except }) => libraries.test(library) && !except?.includes(name));
}

/** A function of such a library that starts a reaction, and the way in which that comes loose from its component. */
export interface ReactionEntry {
  /** Where this is left out, the name is the framework's wherever it stands. */
  readonly libraries?: RegExp;
  readonly startedBy: readonly string[];
  /** By an option or an argument that is `true`; wherever no component is setting itself up; or always. */
  readonly isLoose: { readonly option: string } | { readonly flagAt: number } | "outsideSetUp" | "always";
  /** The method of its result that ends it. Otherwise the result is a function. */
  readonly ender?: string;
  /** Its first argument is what it watches. */
  readonly watchesFirst?: boolean;
}

const vue = /^(vue|vue-demi|@vue\/.*)$/;

export const reactions: readonly ReactionEntry[] = [
  { libraries: vue, startedBy: ["watch"], isLoose: "outsideSetUp", watchesFirst: true },
  { libraries: vue, startedBy: ["watchEffect", "watchPostEffect", "watchSyncEffect"], isLoose: "outsideSetUp" },
  { startedBy: ["$subscribe"], isLoose: { option: "detached" } },
  { startedBy: ["$onAction"], isLoose: { flagAt: 1 } },
  { libraries: /^@angular\/core$/, startedBy: ["effect"], isLoose: { option: "manualCleanup" }, ender: "destroy" },
  { startedBy: ["$effect.root"], isLoose: "always" },
];

/** What makes a scope, which ends the reactions that are started in it. */
export const MAKES_A_SCOPE = /\beffectScope\b|\bEffectScope\b/;

/** Methods that end the subscription which a call gave. */
export const SUBSCRIPTION_ENDERS: readonly string[] = ["unsubscribe", "dispose", "remove", "off"];

/** What is known of RxJS and of the observables that Angular gives out. */
export const rxjs = {
  module: "rxjs",
  libraries: /^(rxjs|@angular\/core)(\/|$)/,
  operatorLibraries: /^(rxjs|@ngrx\/store)(\/|$)/,
  /** Operators and sources after which a subscription ends by itself. */
  finite:
    /^(take|first|takeWhile|elementAt|find|findIndex|every|single|toObservable|of|from|range|forkJoin|throwError|EMPTY|ajax|fromFetch|afterClosed|afterDismissed|afterOpened|beforeClosed|onAction)$/,
  finiteTypes: /^(HttpClient|AsyncSubject|(Mat)?DialogRef|MatBottomSheetRef|OverlayRef)$/,
  /** Operators that end it with the owner, or when their argument fires. */
  untilEnd: /^(takeUntil\w*|untilDestroyed)$/,
  /** Those of them that are given a notifier, or the owner. */
  untilNotified: ["takeUntil", "untilDestroyed"],
  /** Sources that go on for ever. `timer` does only with a period. */
  endless: /^(interval|fromEventPattern|webSocket|animationFrames|select|selectSignal|observe|stream|watch|listen)$/,
  periodic: "timer",
  /** Sources that last as long as their first argument, or as any of them. */
  listening: /^(fromEvent)$/,
  combining: /^(merge|combineLatest|concat|race)$/,
  /** Operators that subscribe to what their callback gives, or to their arguments, and go on for as long as that. */
  flattening: /^(switchMap|mergeMap|flatMap|concatMap|exhaustMap)$/,
  joining: /^(combineLatestWith|mergeWith|concatWith)$/,
  /** Without a count, it subscribes again whenever its source completes. */
  repeating: "repeat",
  /** Without `refCount`, it stays subscribed to its source when its last subscriber has gone. */
  pinning: "shareReplay",
  /** Methods that give the same stream in another form. */
  views: /^(pipe|asObservable)$/,
  subjects: /^(Behavior|Replay)?Subject$|^EventEmitter$/,
} as const;
