/** A function that schedules a callback, and gives a token with which to cancel it. */
export interface TimerEntry {
  readonly startedBy: string;
  readonly endedBy: readonly string[];
  /** What messages call it, and what fixes call its token. */
  readonly noun: string;
  readonly variable: string;
  readonly repeats?: boolean;
  /** Its second argument says how long it waits. The others run at the next chance. */
  readonly hasDelay?: boolean;
  /** Its token is a function, and `endedBy` names methods of that. */
  readonly isEndedByMethod?: boolean;
}

export const timers: readonly TimerEntry[] = [
  {
    startedBy: "setTimeout",
    endedBy: ["clearTimeout", "clearInterval"],
    noun: "timeout",
    variable: "timer",
    hasDelay: true,
  },
  {
    startedBy: "setInterval",
    endedBy: ["clearInterval", "clearTimeout"],
    noun: "interval",
    variable: "interval",
    repeats: true,
    hasDelay: true,
  },
  { startedBy: "requestAnimationFrame", endedBy: ["cancelAnimationFrame"], noun: "animation frame", variable: "frame" },
  { startedBy: "requestIdleCallback", endedBy: ["cancelIdleCallback"], noun: "idle callback", variable: "idle" },
  { startedBy: "watchPosition", endedBy: ["clearWatch"], noun: "position watch", variable: "watchId", repeats: true },
];

export const CANCELLERS = new Set(timers.flatMap(({ endedBy }) => endedBy));

/** What `debounce` and `throttle` give, which may have a call pending. */
export const debouncer: TimerEntry = {
  startedBy: "debounce",
  endedBy: ["cancel", "clear", "flush"],
  noun: "debounced call",
  variable: "debounced",
  hasDelay: true,
  isEndedByMethod: true,
};

/** Methods of Node's timers that stop one, or say that it is meant to be left. */
export const TIMER_METHODS: readonly string[] = ["unref", "close"];

const BY_NAME = new Map(timers.map((entry) => [entry.startedBy, entry]));

export function timerNamed(name: string): TimerEntry | undefined {
  return BY_NAME.get(name);
}
