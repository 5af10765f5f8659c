import { type HostOptions, runPlaceOf } from "../run-place.js";
import { type BundlerRun, generateFor } from "./generate.js";

type Messages = Record<"errors" | "warnings", { text: string }[]>;
type Watched = Record<"watchFiles" | "watchDirs", string[]>;

export interface EsbuildBuild {
  readonly initialOptions: { readonly absWorkingDir?: string | undefined };
  onStart(callback: () => Promise<Messages>): void;
  onLoad(options: { filter: RegExp }, callback: () => Watched | undefined): void;
}

export function setUpEsbuild(build: EsbuildBuild, options: HostOptions): void {
  let unannounced: Watched | undefined;
  build.onStart(async (): Promise<Messages> => {
    const root: string = build.initialOptions.absWorkingDir ?? process.cwd();
    const { errors, warnings, files, directories }: BundlerRun = await generateFor(runPlaceOf(options, root));
    unannounced = { watchFiles: [...files], watchDirs: [...directories] };
    return { errors: errors.map((text) => ({ text })), warnings: warnings.map((text) => ({ text })) };
  });
  // A start cannot name files to watch, and a loader can. An answer without contents leaves the loading to others.
  build.onLoad({ filter: /^/ }, (): Watched | undefined => {
    const watched: Watched | undefined = unannounced;
    unannounced = undefined;
    return watched;
  });
}
