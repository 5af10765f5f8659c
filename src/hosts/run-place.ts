import { resolve } from "node:path";

/** What a user can tell either plug-in. */
export interface HostOptions {
  readonly cwd?: string | undefined;
  readonly config?: string | undefined;
}

/** The command line that a plug-in stands for, and the directory that it is typed in. */
export interface RunPlace {
  readonly cwd: string;
  readonly args: readonly string[];
}

export function runPlaceOf({ cwd = ".", config }: HostOptions, root: string): RunPlace {
  return { cwd: resolve(root, cwd), args: config === undefined ? [] : ["--config", resolve(root, cwd, config)] };
}
