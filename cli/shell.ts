export interface Output {
  readonly isTTY?: boolean;
  readonly columns?: number;
  hasColors?(): boolean;
  write(text: string): unknown;
}

/** The parts of `process` that the command uses. */
export interface Shell {
  cwd(): string;
  readonly stdout: Output;
  readonly stderr: Output;
}
