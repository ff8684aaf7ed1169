export const TOO_DEEP = "The code is nested too deeply, or chains too many operators.";

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.startsWith("Maximum call stack size exceeded");
}
