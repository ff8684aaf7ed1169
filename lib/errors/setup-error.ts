/** A fault in the user's set-up, not in the plugin. Its message is all that they need to see. */
export class SetupError extends Error {
  constructor(message: string) {
    super();
    // ESLint prints the stack of what a rule throws, and adds the rule's name to the message. Neither helps here.
    this.stack = message;
    Object.defineProperty(this, "message", { get: () => message, set: () => undefined });
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
