import { defineConfig } from "vitest/config";

// These tests install the packed package and real tools into temporary folders, from the lockfiles in installs/.
export default defineConfig({
  test: {
    include: ["tests/slow/**/*.test.ts"],
    globalSetup: "tests/slow/support/setup.ts",
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: "100%",
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
