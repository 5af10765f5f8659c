import { type HostOptions, runPlaceOf } from "../run-place.js";
import { type BundlerRun, generateFor } from "./generate.js";

interface Compilation {
  readonly errors: { push(error: Error): void };
  readonly warnings: { push(warning: Error): void };
  readonly fileDependencies: { add(path: string): void };
}

/** The part of a compiler that webpack and Rspack share, and that is used here. */
export interface BundlerCompiler {
  readonly context: string;
  readonly webpack: { readonly WebpackError: new (message: string) => Error };
  readonly hooks: Record<"beforeRun" | "watchRun", { tapPromise(name: string, run: () => Promise<void>): void }> & {
    readonly thisCompilation: { tap(name: string, run: (compilation: Compilation) => void): void };
  };
}

export function applyToCompiler({ context, hooks, webpack }: BundlerCompiler, options: HostOptions): void {
  let run: BundlerRun | undefined;
  const generate = async (): Promise<void> => {
    run = await generateFor(runPlaceOf(options, context));
  };
  hooks.beforeRun.tapPromise("datamapper", generate);
  hooks.watchRun.tapPromise("datamapper", generate);
  // An error that a hook throws would end a watch, and one of the compilation does not.
  hooks.thisCompilation.tap("datamapper", ({ errors, warnings, fileDependencies }: Compilation): void => {
    for (const error of run?.errors ?? []) errors.push(new webpack.WebpackError(`[datamapper] ${error}`));
    for (const warning of run?.warnings ?? []) warnings.push(new webpack.WebpackError(`[datamapper] ${warning}`));
    for (const file of run?.files ?? []) fileDependencies.add(file);
  });
}
