import { execFile, type ExecFileException, type ExecFileOptionsWithStringEncoding } from "node:child_process";
import { stripVTControlCharacters } from "node:util";

/** Windows allows a command line of 32,767 characters. */
const MOST_CHARACTERS: number = process.platform === "win32" ? 24_000 : 100_000;
const TIMEOUT_MINUTES: number = 10;

/** Runs a script over the paths, in as few processes as can take them. Returns what it printed if it fails. */
export async function runScript(
  script: string,
  flags: readonly string[],
  paths: readonly string[],
  cwd: string,
): Promise<string | undefined> {
  for (const chunk of chunksOf(paths)) {
    const failure: string | undefined = await runOnce([script, ...flags, ...chunk], cwd);
    if (failure !== undefined) return failure;
  }
  return undefined;
}

function chunksOf(paths: readonly string[]): string[][] {
  const chunks: string[][] = [];
  let room: number = 0;
  for (const path of paths) {
    if (path.length >= room) {
      chunks.push([]);
      room = MOST_CHARACTERS;
    }
    chunks.at(-1)?.push(path);
    room -= path.length + 1;
  }
  return chunks;
}

function runOnce(args: readonly string[], cwd: string): Promise<string | undefined> {
  const options: ExecFileOptionsWithStringEncoding = {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    timeout: TIMEOUT_MINUTES * 60_000,
    windowsHide: true,
  };
  return new Promise((resolve: (failure: string | undefined) => void): void => {
    const finish = (error: ExecFileException | null, stdout: string, stderr: string): void => {
      if (error === null) return resolve(undefined);
      if (error.killed) return resolve(`it did not finish in ${TIMEOUT_MINUTES} minutes`);
      const printed: string = stripVTControlCharacters(stderr.trim() || stdout.trim());
      resolve(printed || `it ended with ${error.signal ?? `the status ${error.code}`}`);
    };
    execFile(process.execPath, args, options, finish).stdin?.end();
  });
}
