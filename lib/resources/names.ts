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
