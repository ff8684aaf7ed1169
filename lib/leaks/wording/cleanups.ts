/** The messages for cleanup code that does nothing. */
export const CLEANUP_MESSAGES = {
  freshListener:
    "This function is new, so `{{remover}}` removes nothing. Keep the function that was added, and pass that.",
  resultRemoved:
    "`{{name}}` is what the call on line {{line}} returns, which is nothing, so this removes nothing. Keep the function that was added, and pass that.",
  copyWasAdded:
    "`{{name}}` was never added: the listener on line {{line}} is another function that calls it. Keep that function, and remove it.",
  otherEvent:
    "The listener was added for `{{added}}` on line {{line}}, so removing it for `{{removed}}` does nothing. Use the same event.",
  otherTarget:
    "The listener was added to `{{added}}` on line {{line}}, so removing it from `{{removed}}` does nothing. Use the same target.",
  otherCapture:
    "The listener was added with `capture` {{capture}} on line {{line}}, so this does not remove it. Pass the same flag.",
  wrongCanceller: "`{{wrong}}` does not cancel the {{noun}} on line {{line}}. Call `{{right}}`.",
  refNotValue: "`{{name}}` is the ref, not the timer in it, so nothing is cancelled. Pass `{{value}}`.",
  notReturned: "This cleanup function is never called. Return it from the effect.",
  calledAtOnce: "`{{call}}` runs at once, not when the effect ends. Return a function that calls it.",
  notCalled: "The cleanup names `{{name}}` without calling it. Call it.",
  resultIgnored:
    "`{{caller}}` ignores the function that is returned to it, so what starts on line {{line}} is never ended. {{remedy}}.",
  notHeard: "`{{caller}}` does nothing {{where}}, so what starts on line {{line}} is never ended. {{remedy}}.",
  noListenerGiven: "`{{remover}}` throws without the function that was added. Keep that function, and pass it.",
  invertedGuard: "This runs only where `{{name}}` is empty, so it ends nothing. Turn the test on line {{line}} round.",
  misnamedMethod: "The framework never calls `{{name}}`. Rename it to `{{right}}`.",
  cleanupDropped: "The cleanup that `{{name}}` returns is thrown away. Return it from this effect.",
  unbound: "`{{name}}` is passed without its object, so it ends nothing. Pass `{{text}}`.",
  neverFired: "Nothing calls `{{name}}.next()`, so `takeUntil` never ends the subscription. Call it in the teardown.",
  emptiedFirst: "`{{name}}` was emptied on line {{line}}, so this loop ends nothing. Empty it afterwards.",
  renamedMethod: "The version of `{{library}}` in package.json never calls `{{name}}`. Rename it to `{{right}}`.",
  freshTarget:
    "`{{call}}` gives a new object at each call, so this does not remove the listener on line {{line}}. Keep the object that it was added to.",
  undoneByRepeat:
    "`repeat()` subscribes again when `{{name}}` on line {{line}} has ended the stream. Put that after it.",
  addedAgain: "`{{wrong}}` adds the listener of line {{line}} once more, where it should go. Call `{{right}}`.",
  hidesBase: "`{{name}}()` hides that of `{{base}}`, which then ends nothing. Call `super.{{name}}()`.",
  readTooEarly:
    "`{{name}}` is read when the effect starts, before line {{line}} has set it, so this ends nothing. Read it in the cleanup.",
} as const;
