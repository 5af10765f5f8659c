import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const REPOSITORY = path.resolve(fileURLToPath(import.meta.url), "../../..");

/** The `tsc` of an installed TypeScript package. */
export function compilerOf(packageName: string, from = import.meta.url): string {
  return path.join(path.dirname(createRequire(from).resolve(`${packageName}/package.json`)), "bin/tsc");
}

export const TSC = compilerOf("typescript");

export interface Finished {
  readonly ok: boolean;
  readonly stdout: string;
  /** Everything that was printed, for a failure message. */
  readonly output: string;
}

export function run(
  command: string,
  args: readonly string[],
  cwd: string,
  timeout = 300_000,
  env: object = {},
): Promise<Finished> {
  // Any command but Node itself may be npm, or start it. vitest.config.ts has set its certificates aside.
  const certificates = command === process.execPath ? {} : { NODE_EXTRA_CA_CERTS: process.env["DOWNLOAD_CA_CERTS"] };
  const options = {
    cwd,
    timeout,
    maxBuffer: 1 << 26,
    env: { ...process.env, ...certificates, NO_COLOR: "1", FORCE_COLOR: undefined, ...env },
  };
  return new Promise((resolve) => {
    execFile(command, args, options, (error, stdout, stderr) => {
      const cause = error && typeof error.code !== "number" ? `did not finish: ${error.signal ?? error.code}\n` : "";
      resolve({ ok: error === null, stdout, output: stdout + stderr + cause });
    });
  });
}

export function runNode(args: readonly string[], cwd: string, timeout?: number, env?: object): Promise<Finished> {
  return run(process.execPath, args, cwd, timeout, env);
}

/** The standard output of a command that has to succeed. */
export async function succeeds(running: Promise<Finished>): Promise<string> {
  const { ok, stdout, output } = await running;
  if (!ok) throw new Error(`a command failed:\n${output}`);
  return stdout;
}
