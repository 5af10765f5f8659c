import { type HostOptions, runPlaceOf } from "../run-place.js";
import { type BundlerRun, generateFor } from "./generate.js";

export interface RollupContext {
  addWatchFile(path: string): void;
  warn(message: string): void;
  error(message: string): never;
}

export interface RollupHooks {
  readonly buildStart: {
    readonly order: "pre";
    readonly sequential: true;
    handler(this: RollupContext): Promise<void>;
  };
}

/** `rootOf` gives undefined if there is nothing to do at the start of a build. */
export function rollupHooks(options: HostOptions, rootOf: () => string | undefined): RollupHooks {
  return {
    // Another plug-in, such as TypeScript's, may read the output as it starts.
    buildStart: {
      order: "pre",
      sequential: true,
      async handler(this: RollupContext): Promise<void> {
        const root: string | undefined = rootOf();
        if (root === undefined) return;
        const { errors, warnings, files }: BundlerRun = await generateFor(runPlaceOf(options, root));
        for (const file of files) this.addWatchFile(file);
        for (const warning of warnings) this.warn(warning);
        if (errors.length > 0) this.error(errors.join("\n\n"));
      },
    },
  };
}
