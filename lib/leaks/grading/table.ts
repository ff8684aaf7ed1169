/** A fault is an error of the leak rules. A suspect is a warning of the preset `audit`. */
export type Grade = "fault" | "suspect" | "sound";

/** The least sum of weights for each grade. */
export const THRESHOLDS = { fault: 6, suspect: 3 } as const;

export interface Row {
  readonly weight: number;
  /** No sum lifts a leak with this sign any higher. */
  readonly atMost?: Grade;
  /** A suspect with this sign is listed after all those without it. */
  readonly ranksLast?: boolean;
  /** What the user is told, as a clause. */
  readonly says: string;
}

const sound = { weight: 0, atMost: "sound" } as const;
const suspect = (weight: number): Omit<Row, "says"> => ({ weight, atMost: "suspect" });

/** Every sign, and what it counts for. `npm run bench:signs` gives the counts on which the rows rest. */
export const SIGNS = {
  // Is it ended?
  handedOn: { ...sound, says: "code that we cannot follow gets the means to end it" },
  lent: { ...suspect(-1), says: "other code is given it, and may end it" },
  endedOutOfSight: { ...suspect(-3), says: "code that we cannot see may run its ending" },
  leftToRelatives: { ...suspect(-3), says: "a subclass, a base class or a loop over the fields may end it" },
  helperMayRemove: { ...suspect(-2), says: "a helper that we cannot read adds it, and may remove it too" },
  endsItself: { ...suspect(-2), says: "its own callback ends it" },
  goesEitherWay: { ...sound, says: "its own callback ends it, or else it goes with its target" },
  leftToEvent: { ...suspect(-2), says: "one event starts it and another ends it" },
  firesOnce: { ...suspect(-3), says: "its event comes only once" },
  calledOff: { ...suspect(-2), says: "its callback checks whether the owner has ended" },
  onlyHoldsTheProcess: { ...suspect(0), says: "its callback checks whether the owner has ended" },
  completes: { ...sound, says: "its source completes" },
  endsWithParent: { ...sound, says: "it ends with the object that gave it out" },
  foundAgain: { ...sound, says: "the file looks it up again through its library, and can end it so" },
  heldForCaller: { ...sound, says: "another function gives it up" },
  endedByItsClass: { ...sound, says: "its class has no teardown, and ends it in a way of its own" },

  // Did the author mean to end it?
  siblingEnded: { weight: 4, says: "its owner ends others of its kind" },
  othersEnded: { weight: 2, says: "its owner ends others of its family" },
  mostEnded: { weight: 2, says: "one function removes most of those that are added with it" },
  endsTooLate: { weight: 3, says: "`takeWhile` reads its flag only at the next value" },
  endsTooEarly: { weight: 0, says: "an operator goes on in spite of the `takeUntil`" },
  endedElsewhere: { weight: 2, says: "other code ends it, but the owner's end does not" },
  endedOnOtherOutcomes: { weight: 3, says: "other outcomes of the work end it" },
  endedOnACondition: { ...suspect(-1), says: "the teardown ends it, unless it returns early" },
  tokenUnused: { weight: 5, says: "the means to end it are kept, and never used" },
  ownerCleansUp: { weight: 1, says: "its owner has a cleanup" },
  namedListener: { weight: 1, says: "the listener has a name to be removed by" },
  cleanupDoesNothing: { weight: 6, says: "a cleanup was written, and cannot work" },
  keptOpenOnPurpose: { ...sound, says: "no close that was written is skipped on that path" },

  // Does its target stay?
  globalTarget: { weight: 6, says: "its target lasts as long as the page or process" },
  sharedTarget: { weight: 6, says: "its target was passed in, injected or imported" },
  givenTarget: { weight: 3, says: "its target comes with one call, and may end first" },
  unknownTarget: { weight: 3, says: "nothing shows how long its target lasts" },
  heldFromMount: { weight: 3, says: "it is held from the owner's start, on a target that may be shared" },
  ownTarget: { weight: 1, says: "its target is the owner's own" },
  ownStream: { ...suspect(3), says: "its source is the owner's own, and is collected with it" },
  leftOnOwnTarget: { ...suspect(2), says: "its target is the owner's own, and is collected with it" },
  mayEndFirst: { ...suspect(0), says: "its target may end with its owner, or sooner" },
  wrapsTarget: { ...suspect(-3), says: "its owner waits for the target to close, and goes with it" },
  targetGoesWithOwner: { ...suspect(-3), says: "its target is the own element of each component that makes its owner" },
  sharesScope: { ...suspect(-3), says: "a container injects its target, and may drop both together" },
  endlessSource: { weight: 6, says: "its source never completes" },
  goesOn: { weight: 6, says: "it runs until it is cancelled" },
  pendingTimeout: { weight: 1, says: "it may fire after its owner's end" },
  longWait: { weight: 2, says: "it waits for long" },
  veryLongWait: { weight: 1, says: "it waits for five seconds or more" },
  debounced: { ...suspect(2), says: "a call that is pending at the end is most often harmless" },
  touchesItsOwner: { ...suspect(2), says: "its callback changes its owner" },
  startedByEffect: { weight: 3, says: "each run of an effect starts one" },
  onlyTouchesDom: { ...suspect(-1), says: "its callback only focuses or scrolls" },
  storedHandle: { weight: 6, says: "its owner keeps it" },
  abandonedHandle: { weight: 6, says: "it goes on by itself, and its owner keeps no hold of it" },
  endedNowhere: { ...suspect(4), says: "nothing in its file can end it, but its code may seldom run" },
  pageElement: { weight: 6, says: "it is put in the page at each mount" },
  holdsOnlyListeners: { ...suspect(-4), says: "it holds only listeners, which are collected with it" },
  watchesOwnElement: { ...suspect(-3), says: "it watches only its owner's elements, and is collected with them" },
  madeInRender: { ...suspect(-2), says: "what a render makes may not have started anything yet" },
  seldomHarms: { ...suspect(-3), says: "such a thing most often ends by itself" },

  // Does its owner come and go?
  ownerLasts: { ...suspect(0), ranksLast: true, says: "its owner lasts as long as the page or process" },
  noTeardown: { ...suspect(-2), says: "its class has no teardown, and may be meant to last" },
  ofASession: { ...suspect(0), says: "its function may be called only once, or end in some other way too" },
  onlyPaused: { ...suspect(-2), says: "its owner's teardown may be no more than a pause" },
  endsTheProcess: { ...suspect(-2), says: "its owner ends the process" },
  startsOnceForAll: { ...sound, says: "a flag lets it start only once" },
  runsOnce: { ...sound, says: "its code runs once in the life of the process" },
  meantToLast: { ...suspect(-3), says: "such a thing may be meant to outlive its function" },

  // Does it happen again and again?
  addedAtEachRun: { weight: 5, says: "each run of the owner adds another" },
  addedAtEachMount: { ...suspect(2), says: "another is added only if the same element is put in the page again" },
  repeated: { weight: 6, says: "its code runs for each event, request or update" },
  mayRepeat: { weight: 3, says: "its function is no set-up, and may be called again" },
  goesWithItsRun: { ...sound, says: "its target is new at each run, or takes it only once" },
  lastingTarget: { ...suspect(3), says: "its target lasts as long as the page or process" },
  mayBeNewTarget: { ...suspect(-1), says: "each call may bring a target of its own" },
  holdsCallState: { ...suspect(1), says: "its callback holds on to what one call made" },
  endedOnlyAtTheEnd: { ...suspect(-4), says: "the owner's end does end it" },
  mayBeSetAgain: { weight: 3, says: "its code may run again while it is open" },
  setTwice: { weight: 3, says: "two paths lead to it, one after the other" },
  emptiedWhileOpen: { weight: 4, says: "what holds it is emptied, with no ending beside that" },
  firesByItself: { ...suspect(-1), says: "the earlier one fires once, and is then over" },
  startsAfterAWait: { weight: 4, says: "it starts after a wait, and nothing checks whether its owner has ended" },
  oneOfMany: { ...suspect(-1), says: "the file leaves many on this target, and the first is reported" },

  // How likely is the path?
  lostOnAPath: { weight: 6, says: "a path through its function loses it" },
  leftOnAnOutcome: { weight: 6, says: "it stays when the work ends in another way" },
  endsWithItsWork: { ...sound, says: "it is over soon after its work, or goes with a target that was made for that" },
  mayEndWithItsWork: { ...suspect(-3), says: "its target may end with the work" },
  servesNoOutcome: { weight: -3, says: "it may be meant to go on after the work" },
  toldByCallback: { ...suspect(0), says: "a callback may be called more than once" },
  inApplication: { weight: -3, says: "in an application, such a leak is rare or soon over" },
  mildInApplication: { ...suspect(0), says: "in an application, such a leak is seldom worth a fix" },
  leftByHabit: { ...suspect(0), says: "the tests of its file leave all their folders to the system" },
  inScript: { ...suspect(-3), says: "its script or command soon ends anyway" },
  timerCleansUp: { ...sound, says: "its callback ends something else, and must run on every outcome" },
  unlikelyFailure: { ...suspect(-3), says: "only a failure that hardly happens loses it" },
  plainCallFails: { weight: -1, says: "nothing shows that the call on that path can fail" },
  failedConnect: { ...suspect(-3), says: "a client whose `connect()` has failed may hold nothing" },
  notOpenThere: { ...sound, says: "it is not open on that path" },
  notShownOwned: { ...sound, says: "nothing shows that this function must end it" },

  // Is it one of these patterns?
  pipedAway: { ...suspect(5), says: "its destination may never close early" },
  pipedInto: { ...suspect(4), says: "its source may never fail" },
  sleepInRace: { ...suspect(4), says: "the timer only holds the process until it fires" },
  droppedDeadline: { ...suspect(3), says: "the timer only holds the process until it fires" },
  neverCleared: { ...suspect(3), says: "it may be meant to last, or to fire in any case" },
  neverRemoved: { ...suspect(3), says: "its target may end with it" },
  givenUpAtDeadline: { ...suspect(5), says: "what is waited for may fail by itself later" },
  impliedListener: { ...suspect(3), says: "the work may never be tried again on that target" },
  unansweredClient: { ...suspect(5), says: "the client may hang up by itself" },
  handlerProperty: { ...suspect(4), says: "the next owner replaces it, so at most one stays" },
  untypedHandle: { ...suspect(3), says: "only its name says that it needs an ending" },

  // Was it waived?
  inTest: { ...sound, says: "it goes with its test" },
  waived: { ...sound, says: "the settings or a tag say that it needs no ending" },
} as const satisfies Record<string, Row>;

export type SignName = keyof typeof SIGNS;
