import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Many tests start a compiler. The limits are there to end a hang, not to measure speed.
    testTimeout: 120_000,
    hookTimeout: 900_000,
  },
});
