// What a name suggests about lifetimes, where neither a body nor the catalog says more.

/** Methods after which an object is not used again. */
export const FINAL_TEARDOWN =
  /^[#_$]?(dispose|destroy|tear[dD]own|clean[uU]p|shutdown|unmount|uninstall|terminate|deinit|on(Module)?Destroy|onApplicationShutdown|onunload|onRemove|willDestroy|hostDisconnected)$/;

/** Methods that may end an object, or only pause it, as a dialog's `close` does. */
export const POSSIBLE_TEARDOWN = /^(close|stop|disconnect|detach|deactivate|release|end|down|kill|unbind|unload)$/;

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
  /^[#_$]?(subscribe|listen|watch|observe|register|on[A-Z]|add\w*(Listener|Observer|Handler|Callback))/;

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
