// `npm run test:slow:lock` writes the lockfiles in tests/slow/installs/ afresh. Run it when the package's dependencies change.
import { execSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import manifest from "../package.json" with { type: "json" };
import newest from "../tests/slow/installs/newest/package.json" with { type: "json" };

const installs = path.join(import.meta.dirname, "../tests/slow/installs");
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "watertight-lock-"));
const run = (cwd, command) => execSync(command, { cwd, stdio: ["ignore", "ignore", "inherit"] });

/** A lockfile needs only the package's manifest, so nothing is built. */
function packManifest() {
  fs.writeFileSync(path.join(scratch, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  run(scratch, "npm pack --loglevel=error");
  return path.join(scratch, `${manifest.name}-${manifest.version}.tgz`);
}

// Each lockfile leaves out the checksum of our own tarball, which changes with every edit.

/** One line for each package, without what an install does not read. */
function lockWithNpm(folder) {
  run(folder, "npm install --package-lock-only --omit-lockfile-registry-resolved --no-audit --no-fund");
  const { packages, lockfileVersion } = JSON.parse(fs.readFileSync(path.join(folder, "package-lock.json"), "utf8"));
  delete packages[`node_modules/${manifest.name}`].integrity;
  const unread = { deprecated: undefined, engines: undefined, funding: undefined, license: undefined };
  const lines = Object.entries(packages).map(([name, entry]) => `"${name}":${JSON.stringify({ ...entry, ...unread })}`);
  return ["package-lock.json", `{"lockfileVersion":${lockfileVersion},"packages":{\n${lines.join(",\n")}\n}}\n`];
}

function lockWithPnpm(folder) {
  run(folder, `npx --yes pnpm@${newest.devDependencies.pnpm} install --lockfile-only`);
  const text = fs
    .readFileSync(path.join(folder, "pnpm-lock.yaml"), "utf8")
    .replace(/integrity: \S+, (?=tarball: file:)/, "")
    .replaceAll(/, tarball: https?:[^}]+|^ +(deprecated|engines): .*\n|^\n/gm, "");
  return ["pnpm-lock.yaml", text];
}

try {
  const tarball = packManifest();
  for (const { name } of fs.readdirSync(installs, { withFileTypes: true }).filter((each) => each.isDirectory())) {
    const folder = path.join(scratch, name);
    fs.cpSync(path.join(installs, name), folder, { recursive: true, filter: (file) => !/-lock\.\w+$/.test(file) });
    fs.copyFileSync(tarball, path.join(folder, "watertight.tgz"));
    const [lockfile, text] = name === "pnpm" ? lockWithPnpm(folder) : lockWithNpm(folder);
    fs.writeFileSync(path.join(installs, name, lockfile), text);
  }
  // For pre-commit, which installs without a lockfile: its test lets npm see only the releases before this moment.
  fs.writeFileSync(path.join(installs, "locked-at.txt"), `${new Date().toISOString()}\n`);
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
