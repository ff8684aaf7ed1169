import fs from "node:fs";
import path from "node:path";
import manifest from "../../../package.json" with { type: "json" };

/** Each folder here is a user's package.json with its lockfile, so that no new release of a package can change a test. */
const installs = path.join(import.meta.dirname, "../installs");

export const lockedAt = fs.readFileSync(path.join(installs, "locked-at.txt"), "utf8").trim();

export function copyInstall(name, tarball, folder) {
  fs.cpSync(path.join(installs, name), folder, { recursive: true });
  fs.copyFileSync(tarball, path.join(folder, "watertight.tgz"));
}

/** npm would install the dependencies that a lockfile lists for the package, and not notice that they have changed. */
export function assertLocksAreCurrent() {
  const { packages } = JSON.parse(fs.readFileSync(path.join(installs, "newest/package-lock.json"), "utf8"));
  const needs = ({ version, dependencies, peerDependencies }) =>
    JSON.stringify([version, Object.entries(dependencies).sort(), peerDependencies]);
  if (needs(packages[`node_modules/${manifest.name}`]) !== needs(manifest)) {
    throw new Error("The package's version or dependencies have changed. Run `npm run test:slow:lock`.");
  }
}
