import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";

/** A user's shell: without what npm, git hooks and CI tell the tests, and with no tool calling home. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle)_.*|npm_config_(loglevel|foreground_scripts)|GIT_(DIR|INDEX_FILE)|CI|INIT_CWD|NODE_ENV)$/.test(
          name,
        ),
    ),
  ),
  NO_COLOR: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

/** Runs a shell command, whatever comes of it. npm's cache is quick but may be stale, so a failed install is retried. */
export async function attempt(cwd, command) {
  const result = await runWith({ ...env, npm_config_prefer_offline: "true" }, cwd, command);
  return /npm error code (ETARGET|ECONNRESET)/.test(result.output) ? runWith(env, cwd, command) : result;
}

async function runWith(env, cwd, command) {
  const child = spawn("sh", ["-ec", command], { cwd, env, stdio: ["ignore", "pipe", "pipe"] });
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { status, stdout, stderr, output: stdout + stderr };
}

/** Runs a shell command that must succeed, and returns what it printed. */
export async function sh(cwd, command) {
  const { status, stdout, output } = await attempt(cwd, command);
  if (status !== 0) throw new Error(`\`${command}\` exited with ${status}:\n${output}`);
  return stdout;
}

export const commitAll = "git add -A && git commit -q --no-gpg-sign -m change";
