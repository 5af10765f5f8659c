import type { RunFlags } from "../config/flag-drafts.js";
import { refuseSetting, type SettingsOrigin } from "../config/raw.js";
import { STDOUT, type RunConfig } from "../model/config.js";

/** What a run does with its result, in place of or beside writing it. */
export interface Modes {
  readonly check: boolean;
  readonly watch: boolean;
  readonly explain: boolean;
  readonly json: boolean;
}

const NOT_WITH_WATCH: readonly (readonly [mode: keyof Modes, reason: string])[] = [
  ["check", "--check gives one verdict and exits"],
  ["explain", "--explain writes nothing and exits"],
  ["json", "--json prints one object and exits"],
];

/** Reports the combinations that make no sense. `watch` is false after one, so that the run ends. */
export function modesOf(run: RunFlags, origin: SettingsOrigin): Modes {
  const { check = false, watch = false, explain = false, json = false }: RunFlags = run;
  const clashes: typeof NOT_WITH_WATCH = NOT_WITH_WATCH.filter(([mode]): boolean => watch && run[mode] === true);
  for (const [mode, reason] of clashes) {
    refuseSetting(origin, undefined, `--watch cannot be used with --${mode}`, `leave out one of the two: ${reason}`);
  }
  return { check, watch: watch && clashes.length === 0, explain, json };
}

/** Printed code has no file that could be compared or kept current. */
export function refusePrinting(modes: Modes, { mappings }: RunConfig, origin: SettingsOrigin): void {
  const mode: string | undefined = modes.check ? "check" : modes.watch ? "watch" : undefined;
  if (mode === undefined || !mappings.some(({ destination }): boolean => destination === STDOUT)) return;
  const message: string = `--${mode} needs a file, but the destination - prints the code`;
  refuseSetting(origin, undefined, message, `name a file as the destination, or leave out --${mode}`);
}
