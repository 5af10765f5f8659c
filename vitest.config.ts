import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** The slowest files, which start first so that no core is left idle at the end. */
const SLOWEST: readonly string[] = [
  "tutorial",
  "scenarios",
  "shortcuts/scenarios",
  "remedies/remedies",
  "integration-scenarios",
  "random/random",
  "adopt/command",
  "hosts/bundlers",
  "hosts/lint",
  "shortcuts/partial",
  "write/formatters",
  "mapper-type/mapper-type",
  "package",
  "safety/limits",
  "integration-examples",
  "lint",
  "projects",
  "package-values",
];

function rankOf({ moduleId }: TestSpecification): number {
  const rank: number = SLOWEST.findIndex((name) => moduleId.endsWith(`/test/${name}.test.ts`));
  return rank === -1 ? SLOWEST.length : rank;
}

class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return (await super.sort(files)).toSorted((a, b) => rankOf(a) - rankOf(b));
  }
}

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // To load the compiler and to let V8 optimize it takes seconds, which each worker then spends only once.
    isolate: false,
    setupFiles: ["test/support/release-memory.ts"],
    // Node reads these certificates at every start, which can triple its cost. Only a command that downloads gets them.
    env: { NODE_EXTRA_CA_CERTS: "", DOWNLOAD_CA_CERTS: process.env["NODE_EXTRA_CA_CERTS"] ?? "" },
    restoreMocks: true,
    unstubEnvs: true,
    sequence: { sequencer: SlowestFirst },
    // The default leaves one core idle, which on two is half of them.
    maxWorkers: availableParallelism(),
    // With a larger young generation, most of a program's objects are dead before the collector would copy them.
    execArgv: ["--max-semi-space-size=64"],
    // Many tests start a compiler. The limits are there to end a hang, not to measure speed.
    testTimeout: 120_000,
    hookTimeout: 900_000,
  },
});
