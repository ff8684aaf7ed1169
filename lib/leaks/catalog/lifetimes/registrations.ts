import { GLOBAL } from "../../../types/checker/libraries.ts";

/** A way to put a function on a target, which then keeps it alive. */
export interface RegistrationEntry {
  readonly addedBy: readonly string[];
  /** The first that the target has is the one that messages and fixes use. */
  readonly removedBy: readonly string[];
  /** The third argument holds `capture`, `once` and `signal`, and adding the same function again does nothing. */
  readonly hasDomOptions?: boolean;
  /** The listener goes when it first runs. */
  readonly firesOnce?: boolean;
  /** It comes from the settings, or only from the shape of a name, so that the target's type must bear it out. */
  readonly isDeclared?: boolean;
  readonly isGuessed?: boolean;
}

const EMITTER_REMOVERS = ["off", "removeListener", "removeEventListener", "removeAllListeners", "un", "unbind"];

export const registrations: readonly RegistrationEntry[] = [
  { addedBy: ["addEventListener"], removedBy: ["removeEventListener", ...EMITTER_REMOVERS], hasDomOptions: true },
  { addedBy: ["on"], removedBy: EMITTER_REMOVERS },
  { addedBy: ["addListener", "prependListener"], removedBy: ["removeListener", ...EMITTER_REMOVERS] },
  { addedBy: ["once"], removedBy: EMITTER_REMOVERS, firesOnce: true },
  { addedBy: ["$on"], removedBy: ["$off"] },
];

/** The name of the method that would undo one of an unknown library. */
export function mirrorOf(name: string): string | undefined {
  if (/^add[A-Z]/.test(name)) return name.replace("add", "remove");
  if (/^on[A-Z]/.test(name)) return name.replace("on", "off");
  if (name === "connect") return "disconnect";
  if (name.startsWith("attach")) return name.replace("attach", "detach");
  return /^(subscribe|register|observe|watch|listen|bind$)/.test(name) ? `un${name}` : undefined;
}

/** Methods after which a target calls no listener again. */
export const TARGET_ENDER =
  /^\$?(close|destroy|dispose|remove|end|disconnect|terminate|kill|quit|abort|unmount|stop|shutdown|unsubscribe|leave)$/;

/** Those of them after which a target can be opened again. */
export const MAY_ONLY_PAUSE = /^\$?(close|disconnect|stop|leave)$/;

/** Globals that are there for as long as the page or the process, and the types of such things. */
export const LASTING_GLOBAL =
  /^(window|document|process|globalThis|global|self|navigator|visualViewport|screen|matchMedia|chrome|browser)$/;
export const LASTING_MEMBER = /^(ownerDocument|defaultView|documentElement|visualViewport)$/;
export const LASTING_TYPE = /^(Window|Document|MediaQueryList|VisualViewport|Process)$/;

/** Events that a target fires once, so their listeners neither pile up nor run for long. */
export const ONE_TIME_EVENT =
  /^(DOMContentLoaded|load|loadend|ready|deviceready|listening|open|spawn|response|socket|end|finish|close|closed|exit|abort|error|timeout|complete|done|success|upgradeneeded|install|activate|destroy|dispose|SIG[A-Z]+)$/;

/** Events that tell of an end, so that what their listener releases is released in time. */
export const ENDING_EVENT = /destroy|dispos|unmount|abort|detach/i;

/** The methods with which servers take a route's handler. */
export const ROUTE_METHOD = /^(get|post|put|patch|delete|all|ws)$/;

const BY_NAME = new Map(registrations.flatMap((entry) => entry.addedBy.map((name) => [name, entry])));

export function registrationNamed(name: string): RegistrationEntry | undefined {
  return BY_NAME.get(name);
}

/** Events that a global fires once, but that each owner's listener waits for until the process ends. */
export const PROCESS_EVENT = /^(error|exit|SIG)/;

/** How an element comes into the page outside any framework, and goes. */
export const pageElements = {
  madeBy: "createElement",
  parents: ["document.body", "document.head"],
  addedBy: ["appendChild", "append", "prepend"],
  removedBy: ["remove", "removeChild"],
};

/** The usual names of the methods that remove one listener. */
export const REMOVER = /^(removeEventListener|removeListener|\$?off)$/;

/** Events, as they are written, with which a target tells of its own end. */
export const CLOSING_EVENT = /(closed?|destroy(ed)?|disposed?|exit|\bend)\W?$/i;

/** Functions that give a new target at each call. */
export const MAKES_A_TARGET = /^matchMedia$/;

/** Node's methods that add their last argument as a listener for an event. */
export const IMPLIED_EVENTS = new Map([
  ["listen", "listening"],
  ["setTimeout", "timeout"],
]);

/** The libraries whose removers throw if they are given only an event. */
export const DEMAND_THE_LISTENER: readonly string[] = [GLOBAL, "events", "stream", "net"];

/** The events that a type of target fires anew each time that it connects again. */
export const reconnecting = { types: /^(EventSource|Reconnecting\w+)$/, events: /^(open|error|close)$/ };

/** Libraries whose `addListener` and `addEventListener` give a subscription, which alone removes that listener. */
export const subscribingEmitters = { libraries: /^(react-native|expo)(-|$)/, ender: "remove" };
