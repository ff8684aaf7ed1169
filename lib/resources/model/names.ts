// What the name of a function suggests, where nothing better is known.

/** Names that release something, whatever they are called on. */
export const RELEASING_NAME =
  /^#?_?(close|dispose|release|destroy|unlock|disconnect|terminate|unsubscribe|unregister|detach|teardown|tearDown|cleanup|cleanUp|shutdown|clear(Interval|Timeout|Immediate)|remove(Event|All)?Listeners?)(?![a-z])|^(end(Session)?|off|free|kill|stop|abort|cancel|quit|un(listen|watch|observe))$/;

/** Names that make something new. */
export const CREATING = /^#?_?(open|create|connect|launch|acquire|new)(?![a-z])/;

/** Names that take something for a while. */
export const TAKING =
  /^#?_?(begin|start|take|make|try|check[oO]ut|borrow|rent|reserve|lock|lease|transaction|scope|guard)/;

/** Names that give something which is there already, and React hooks. */
export const GETTER_LIKE =
  /^#?_?(get|find|current|active|lookup|peek|shared|cached|default|existing|ensure)(?![a-z])|^use[A-Z]/;

/** Methods that may end their object, though they are not its closer. */
export const FINISHING = /^(commit|rollback|finish|finalize|done|complete|closing|unbind)$|(Close|Dispose)$/;

/** Of those, the ones that are more than a way to cancel its work. */
export const DISPOSING = /clos|dispos|release|destroy|^end/i;

/** Methods that set their object up, perhaps again. */
export const OPENING = /^[#_]?(re)?(open|connect|start|listen|init(ialize)?|reset|show)(?![a-z])/;

/** Members that tell whether their object is open. */
export const TELLS_STATE =
  /open|clos|dispos|destroy|connect|ready|state|alive|active|ended|released|locked|listening|recording/i;

/** Methods that need no open resource, whatever they belong to. */
export const NEEDS_NOTHING =
  /^(on|once|off|(add|remove|prepend)(Event|All)?Listeners?|(un)?ref|valueOf|close|(is|has|to)[A-Z]\w*)$/;

/** Methods that may only read what their object remembers, or wait for its end. */
export const READING = /^(get|wait)/;

/** An emitter's methods, which return their receiver and never throw. */
export const CHAINING = /^(on|once|addListener|(un)?ref)$/;

/** Methods that put their argument in a collection, and that take something out of one. */
export const COLLECTING = /^(push|unshift|add|set)$/;
export const LOOKING_UP = /^(get|at|find|pop|shift|deref)/;

/** Methods with which an object joins a registry, and leaves one. */
export const JOINING = /^(add|set|push|register\w*)$/;
export const LEAVING = /^(delete|splice)$/;

/** Callees, with their receivers, that keep what they are given. */
export const KEEPING =
  /\.(use|adopt|defer)$|(^|\.)#?_?(resolve|register|track|own|attach|add|set|store|put|enqueue)([A-Z]\w*)?$/;

/** Functions that run their callback before they return, and after. */
export const RUNS_AT_ONCE =
  /^(map|flatMap|forEach|filter|find\w*|some|every|reduce\w*|sort|toSorted|from|replace(All)?|Promise)$/;
export const RUNS_LATER = /^(set(Timeout|Interval|Immediate)|nextTick|queueMicrotask|requestAnimationFrame)$/;

/** Synchronous functions that fail on bad input, or do I/O. */
export const FALLIBLE = /^(parse|assert\w*|\w+Sync)$/;

/** A receiver that is a logger. */
export const LOGGER = /(^|\.)[#_]?log(ger)?$/i;

/** Methods that do not throw in any library. */
export const HARMLESS = /^(on|once|add(Event)?Listener|(un)?ref|toString)$/;

/** The methods of strings, dates and collections, for receivers without a type. */
export const BUILT_IN_METHOD =
  /^(push|pop|shift|unshift|includes|indexOf|slice|join|split|concat|has|trim(Start|End)?|to(Lower|Upper)Case|(starts|ends)With|pad(Start|End)|replace(All)?|toFixed|getTime|toISOString)$/;
