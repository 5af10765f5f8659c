import { afterAll, vi } from "vitest";
import type { runCli } from "../../src/cli/run.js";
import type { ts } from "../../src/compiler/compiler.js";

// The next file of this worker must not get the second copy. The reset also makes that file run this module again.
afterAll(() => void vi.resetModules());

/** Loads a second copy of the source, which parses and binds every file and checks its output in a new program. */
export async function withoutShortcuts<T>(load: () => Promise<T>): Promise<T> {
  const mocks = {
    "../../src/compiler/lazy/skim.js": { skim: () => undefined },
    "../../src/compiler/lazy/guests.js": { admit: () => false },
    "../../src/compiler/lazy/lazy-program.js": {
      lazyProgram(program: ts.Program) {
        const filesWhere = (isWanted: (name: string, text: string) => boolean) =>
          program.getSourceFiles().filter(({ fileName, text }) => isWanted(fileName, text));
        return Object.assign(program, {
          filesWhere,
          fileNames: () => program.getSourceFiles().map(({ fileName }) => fileName),
          someFile: (isWanted: (name: string, text: string) => boolean) => filesWhere(isWanted).length > 0,
        });
      },
    },
  };
  vi.resetModules();
  for (const [path, module] of Object.entries(mocks)) vi.doMock(path, () => module);
  return load();
}

export const loadFullCli = () => withoutShortcuts(async () => (await import("../../src/cli/run.js")).runCli);

/** Runs a command line in this process. */
export async function outcomeOf(run: typeof runCli, args: readonly string[], cwd: string) {
  const said = { stdout: "", stderr: "", hasBuilt: false };
  const status = await run(args, {
    cwd,
    stdout: { write: (text: string) => (said.stdout += text) },
    stderr: { write: (text: string) => (said.stderr += text) },
    beforeBuild: () => (said.hasBuilt = true),
  });
  return { status, ...said };
}
