import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // The default leaves one core idle, which on two is half of them.
    maxWorkers: availableParallelism(),
    // Many tests start a compiler. The limits are there to end a hang, not to measure speed.
    testTimeout: 120_000,
    hookTimeout: 900_000,
  },
});
