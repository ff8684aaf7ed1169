// What the name of a function suggests, where nothing better is known.

/** Names that release something, whatever they are called on. */
export const RELEASING_NAME =
  /^#?_?(close|dispose|release|destroy|unlock|disconnect|terminate|unsubscribe|unregister|detach|teardown|tearDown|cleanup|cleanUp|shutdown|clear(Interval|Timeout|Immediate)|remove(Event|All)?Listeners?)(?![a-z])|^(end(Session)?|off|free|kill|stop|abort|cancel|quit|un(listen|watch|observe))$/;

/** Closers that say nothing else. */
export const PLAIN_CLOSERS = ["close", "dispose"];

/** Closers of a connection. */
export const HANGING_UP = ["quit", "disconnect", "release", "end", "shutdown", "terminate"];

/** Closers of anything that runs, such as a widget. */
export const STOPPING = ["destroy", "stop", "unmount"];

export const CLOSERS = [...PLAIN_CLOSERS, ...HANGING_UP, ...STOPPING];

/** Closers that stopwatches and builders have too. Unless their body shows more, they count only if asynchronous. */
export const VAGUE_CLOSER = /^(end|stop)$/;

/** An object with such a method is a lock or a pool, and its `release` is not its own closer. */
export const LENDING = /^(acquire|lock|wait|take|borrow|obtain|check[oO]ut|retain|get(Connection|Client|Lock))/;

/** Methods that give back to a pool what was taken from it, and the same for a pool that is a plain queue. */
export const GIVING_BACK = /^(release|free|recycle|giveBack|check[iI]n|return|unlock)([A-Z]\w*)?$/;
export const DEQUEUING = /^(pop|shift|take|dequeue)$/;
export const ENQUEUING = /^(push|put|unshift|enqueue)$/;

/** Functions that take a lock. Where they give a function, that gives it up. */
export const LOCKING = /^#?_?(lock|acquire)(?![a-z])/;

/** What callers name the function that gives a lock up. */
export const RELEASER = /^(release|unlock)/;

/** The calls on one object that take a lock, each with those that give it up. The rest of the name must match. */
export const LOCK_PAIRS: readonly (readonly [take: string, ...giveUp: string[]])[] = [
  ["lock", "unlock", "release"],
  ["acquire", "release"],
  ["wait", "release", "signal"],
  ["take", "release", "leave"],
];

/** The calls that begin and end a transaction. */
export const BEGINS = ["begin", "beginTransaction", "startTransaction"];
export const COMMITS = /^commit(Transaction)?$/;
/** A helper that may end the transaction which it is given. */
export const SETTLES = /commit|roll_?back|abort/i;
export const SQL_BEGIN =
  /^\s*(begin(\s+(transaction|work|immediate|exclusive|deferred|isolation|read)\b[^;]*)?|start\s+transaction[^;]*);?\s*$/i;
export const SQL_END = /^\s*(commit|rollback(?!\s+to)|end|abort)\b/i;

const alsoSync = (...names: string[]): string[] => names.flatMap((name) => [name, `${name}Sync`]);

/** Functions that make a file or a folder at the path which they are given, and those that take it away. */
export const MAKES_FILE = alsoSync("writeFile", "outputFile", "mkdir", "ensureDir");
export const REMOVES_FILE = alsoSync("unlink", "rm", "rmdir", "remove", "rimraf");
export const MOVES_FILE = alsoSync("rename", "move");
export const TEMPORARY = /te?mp(?!l)|scratch/i;
/** Any sign that a file's code removes what it makes. */
export const SPEAKS_OF_REMOVAL =
  /\b(rm|rmdir|del)(Sync|Rf)?\b|rimraf|remove|unlink|delete|clean|trash|dispose|teardown/i;

/** Names that make something new. */
export const CREATING = /^#?_?(open|create|connect|launch|acquire|new)(?![a-z])/;

/** Names that take something for a while. */
export const TAKING =
  /^#?_?(begin|start|take|make|try|check[oO]ut|borrow|rent|reserve|lock|lease|transaction|scope|guard)/;

/** Names that give something which is there already, and React hooks. */
export const GETTER_LIKE =
  /^#?_?(get|find|current|active|lookup|peek|shared|cached|default|existing|ensure)(?![a-z])|^use[A-Z]/;

/** Methods that may end their object, though they are not its closer. */
export const FINISHING =
  /^(commit|rollback|finish|finalize|done|complete|closing|unbind)$|^(?!on[A-Z]).*(Close|Dispose)$/;

/** Of those, the ones that are more than a way to cancel its work. */
export const DISPOSING = /clos|dispos|release|destroy|^end/i;

/** Methods that set their object up, perhaps again. */
export const OPENING = /^[#_]?(re)?(open|connect|start|listen|init(ialize)?|enable|reset|show)(?![a-z])/;

/** Members that tell whether their object is open. */
export const TELLS_STATE =
  /open|clos|dispos|destroy|connect|ready|state|alive|active|ended|released|locked|listening|recording|finished|completed|transaction|success|acquired|granted/i;

/** Methods that need no open resource, whatever they belong to. */
export const NEEDS_NOTHING =
  /^(on|once|off|(add|remove|prepend)(Event|All)?Listeners?|(un)?ref|valueOf|close|(is|has|to)[A-Z]\w*)$/;

/** Methods that may only read what their object remembers, or wait for its end. */
export const READING = /^(get|wait)/;

/** An emitter's methods, which return their receiver and never throw. */
export const CHAINING = /^(on|once|addListener|(un)?ref)$/;

/** Methods that put their argument in a collection, and that take something out of one. */
export const COLLECTING = /^(push|unshift|add|set|splice)$/;
export const LOOKING_UP = /^(get|at|find|pop|shift|deref)/;

/** Methods with which an object joins a registry, and leaves one. */
export const JOINING = /^(add|set|push|register\w*)$/;
export const LEAVING = /^(delete|splice)$/;

/** Callees, with their receivers, that keep what they are given. */
export const KEEPING =
  /\.(use|adopt|defer)$|(^|\.)#?_?(resolve|register|track|own|attach|add|set|store|put|enqueue|pipe|pipeline)([A-Z]\w*)?$/;

/** Functions that run their callback before they return; then or just after; and only after. */
export const RUNS_AT_ONCE =
  /^(map|flatMap|forEach|filter|find\w*|some|every|reduce\w*|sort|toSorted|from|replace(All)?|Promise)$/;
export const RUNS_IN_A_MOMENT = /^(each|run|runOutsideAngular|untrack|untracked|\$?nextTick|queueMicrotask)$/;
export const RUNS_LATER = /^(set(Timeout|Interval|Immediate)|nextTick|queueMicrotask|requestAnimationFrame)$/;

/** Synchronous functions that fail on bad input, or do I/O. */
export const FALLIBLE = /^(parse|assert\w*|\w+Sync)$/;

/** Functions that only wait. */
export const SLEEPING = /^(sleep|delay|pause|wait|timeout|nextTick|tick|setTimeout|setImmediate)(Ms|For(Ms|Timeout))?$/;

/** Without arguments, these only read something. */
export const PLAIN_GETTER = /^(get|is|has|to)[A-Z]|^(now|size|count|length)$/;

/** Methods that call back once for each event, not once for all. */
export const LISTENING = /^(on|once|subscribe|each|forEach|watch|add\w*Listener|on[A-Z]\w*|setInterval)$/;

/** Methods after which an object goes on working by itself. */
export const RUNNING =
  /^(run|launch|login|serve|subscribe|consume|watch|join|process|boot|setup|load|mount|render|play)/;

/** A receiver that is a logger. */
export const LOGGER = /(^|\.)[#_]?log(ger)?$/i;

/** Given a function, these only keep it for later. */
export const LISTENER_SETTER = /^(on|once|on[A-Z]\w*)$/;

/** Methods that do not throw in any library. */
export const HARMLESS = /^(on|once|add(Event)?Listener|(un)?ref|toString)$/;

/** The methods of strings, dates and collections, for receivers without a type. */
export const BUILT_IN_METHOD =
  /^(push|pop|shift|unshift|includes|indexOf|slice|join|split|concat|has|trim(Start|End)?|to(Lower|Upper)Case|(starts|ends)With|pad(Start|End)|replace(All)?|toFixed|getTime|toISOString)$/;

/** A hook of React, or a composable of Vue. */
export const HOOK = /^use[A-Z]/;

/** Methods after which an object is not used again. */
export const FINAL_TEARDOWN =
  /^[#_$]?(dispose|destroy|tear[dD]own|clean[uU]p|shutdown|unmount|uninstall|terminate|deinit|on(Module)?Destroy|onApplicationShutdown|onunload|onRemove|willDestroy(Element)?|hostDisconnected)$/;

/** Methods that may end an object, or only pause it, as a dialog's `close` does. */
export const POSSIBLE_TEARDOWN = /^(close|stop|disconnect|detach|deactivate|release|end|down|kill|unbind|unload)$/;

/** Those, and functions that end one part of something. */
export const UNDOES_A_SET_UP =
  /^[#_$]*((close|stop|destroy|dispose|unbind|detach|unregister|unsubscribe|clean[uU]p|tear[dD]own)([A-Z]\w*)?|disconnect|deactivate|disable|unload|remove(\w*(Listener|Handler|Event)s?)?|delete|end|kill|exit|quit)$/;

/** Methods that undo such a pause. */
export const RESTART = /^(open|show|start|play|connect|attach|activate|run|bind|load)$/;

/** Calls that end something, whatever they are made on. */
export const ENDS_SOMETHING =
  /^[#_$]?(close|dispose|destroy|release|disconnect|terminate|un(sub|reg|listen|watch|bind|observe|mount|hook|load|link|pipe)|detach|tear[dD]own|clean[uU]p|shutdown|clear|cancel|remove|off|stop|abort|kill|quit|end|free|revoke|de(reg|init|activate))/;

/** Variables that hold a way to end something. */
export const HOLDS_AN_ENDING =
  /^[#_$]?(un(sub|listen|watch|register|bind|observe)|stop|off|clean[uU]p|dispose|remove|release|tear[dD]own)|(Unsubscribe|Cleanup|Disposer?|Disposable|Subscription)$|^[#_]?(sub|subscription|disposable)$/;

/** Calls that start to tell a callback of something. */
export const SUBSCRIBES =
  /^[#_$]?(subscribe|listen|watch|observe|register|on[A-Z]|(before|after)Each$|add\w*(Listener|Observer|Handler|Callback))/;

/** Calls that ask for one answer, so that the observable which they give completes. */
export const REQUESTS =
  /^(get|load|fetch|find|search|query|list|read|save|create|add|update|set|put|post|patch|delete|remove|send|submit|upload|download|log(in|out)|sign|request|execute|invoke|call|check|validate|verify|open|show|confirm|mutate|dispatch|refresh)/i;

/** Calls that give something new, which is then their caller's. */
export const MAKES = /^[#_]?(create|make|build|new|open|connect|spawn|fork|exec|clone|attach|request|init|io$)/;

/** Calls that take over their argument, so that it is ended with something else. */
export const ADOPTS =
  /^[#_$]*(add|push|register|own|use|track|append|insert|set|manage|defer|adopt|attach|mount|provide|pipe|emit|resolve|next|to)|[dD]ispos/;

/** Functions that are meant to be run once. */
export const RUNS_ONCE =
  /^[#_]?(main|init|set[uU]p|start|boot|install|configure|activate|register|connect|open|create|launch|load|listen|mount|attach|bind|enable|serve|before|on(Module|Application|load))/;

/** Calls that run their callback once, so that the function which they give only cancels a wait. */
export const RUNS_ITS_CALLBACK_ONCE =
  /timeout|delay|defer|raf|frame|schedule|idle|tick|once|after|wait|when|ready|debounce|throttle|toast|notif|animat|transition|load|request/i;

/** Calls that only look at the page, or move about in it. */
export const TOUCHES_THE_DOM = /^(focus|blur|select|scroll|query|get[A-Z]|setSelection|add$|remove$|toggle$|log$)/;

/** Flags that say whether an owner has ended. */
export const TELLS_OF_THE_END = /mounted|destroyed|disposed|aborted|cancell?ed/i;

/** Classes whose instances hold nothing but listeners, which the garbage collector frees with them. */
export const HOLDS_ONLY_LISTENERS = /(Emitter|TokenSource|Subject)$/;

/** The first two parameters of a function that answers a request. */
export const HANDLES_A_REQUEST = /^_?req(uest)?,(res|response|reply)$/;

/** Values whose timer functions are the platform's own. */
export const NAMES_A_WINDOW = /^win$|([wW]indow|defaultView|geolocation)$/;

/** Methods whose job is to add listeners, or that only their class calls. */
export const SETS_UP_LISTENERS = /^[#_]|^on$|listen|handler|event/i;

/** Functions and classes that make a server. */
export const SERVES = /Server$/;

/** Calls whose result stands for the function or component that they are given. */
export const WRAPS_A_FUNCTION =
  /^(useCallback|memo|forwardRef|observer|lazy|loadable|dynamic|define(Async)?Component|with[A-Z]\w*|injectIntl|hot|debounce|throttle)$/;

/** Calls that put a component in a page, outside any other. */
export const MOUNTS_A_ROOT = /^(render|hydrate|hydrateRoot|mount|create(SSR)?App|bootstrapApplication)$/;

/** Calls that run their callback once, when their component or page starts. */
export const RUNS_AT_MOUNT = /^(onMount|onMounted|onBeforeMount|useMount|useEffectOnce|ready|startTransition)$/;

/** Functions that the host of a program calls, once. */
export const ENTRY_POINT = /^(main|activate|bootstrap)$/;

/** Functions and events that end an object with its parts, or the process. */
export const ENDS_THE_WHOLE =
  /exit|shut_?down|deactivate|unload|pagehide|quit|^SIG|dispose|destroy|tear_?down|clean_?up/i;

/** Variables that hold the one instance of a class. */
export const NAMES_THE_ONLY_ONE = /instance$|singleton|shared/i;

/** Keys and calls that make a component known to templates, and make no instance of it. */
export const LISTS_COMPONENTS = /^(components|imports|declarations|exports)$/;
export const ONLY_REGISTERS = /^(define|inject|ViewChild|viewChild)$/;

/** Tags, in lower case and with no dashes, whose children are there only at times. */
export const SHOWS_AT_TIMES =
  /(routes?|routerview|switch|match|modal|dialog|popover|popup|dropdown|menu|tooltip|tabs?|panel|transition|presence|collapse|keepalive|ngtemplate)$|^(show|for|if)$/;

/** Subscribes to the last thing that its source tells. */
export const HEARS_THE_END = /^on(Did|Will)?(Close|Dispose|Exit|Abort|Cancel)(e?d|lationRequested)?$/;

/** Conditions that come true once, and those that hold an application back until then. */
export const COMES_TRUE_ONCE = /loaded|ready|initiali[sz]ed|authenticated|(logged|signed)_?in|hydrated|mounted/i;
export const TELLS_OF_START_UP = new RegExp(`${COMES_TRUE_ONCE.source}|initiali[sz]ing`, "i");

/** Decorators with which a container makes one instance of a class. */
export const INJECTED_ONCE = /^@(Injectable|Service|singleton|Controller|Module)\b/i;

/** Parameters that are called once, with the outcome of their function's work. */
export const TELLS_OF_THE_OUTCOME = /^_?(cb|callback|done|next)$/;

/** Calls that give a function whose calls run later. */
export const PUTS_CALLS_OFF = /^(debounce|throttle)/;

/** Hooks that keep what their callback gives for as long as their component. */
export const KEEPS_WHAT_IT_MAKES = /^(useMemo|useState)$/;

/** Calls that take a function off something, in any library. */
export const REMOVES_A_LISTENER = /^(remove\w*(Listener|Handler|Callback|Observer)|off|unbind|unsubscribe)$/;

/** Variables that hold the response to a client. */
export const NAMES_A_RESPONSE = /(^|\.)(res|resp|response)$|^reply\.raw$/;

/** Notifiers that fire at their owner's end. */
export const NAMES_THE_END = /destroy|unsub|dispos|gone/i;

/** Classes, and functions, that give something which must be ended, in most libraries. */
export const NAMES_A_HANDLE =
  /(Server|Client|Socket|Connection|Pool|Agent|Observer|Watcher|Worker|Player|Editor|Chart|Terminal|Consumer|Producer)$/;
export const OPENS_A_HANDLE = /^(connect|watch|spawn|create\w*(Server|Client|Socket|Connection|Pool|Player|Editor))$/;

/** Delays that bound some work. */
export const NAMES_A_DEADLINE = /time_?out|deadline|grace/i;

/** Fields that hold an element, and so neither the window nor the document. */
export const NAMES_AN_ELEMENT = /^[_$]*(el|element|root)$|(El|Element)$/;

/** Methods that fail or not by what they are given. */
export const FAILS_BY_ITS_INPUT =
  /^(parse|assert|validate|decode|query|exec|request|fetch|send|run|goto|insert|update|eval|entries|extract)/;

/** Classes and functions that make something to stay for its users. */
export const STAYS_FOR_ITS_USERS = /(Server|Window)$/;

/** Functions that give every caller the same thing, though the first call makes it. */
export const SHARING = /^getOrCreate/;

/** Tests of whether code runs in a browser. */
export const TELLS_OF_A_BROWSER = /typeof (window|document)\b|browser|\b(is)?(client|server)\b|\bssr\b|canUseDOM/i;
