// A bundler's root, its warnings and its watched files are beyond unplugin's common hooks, so each has its own.
import type { UnpluginOptions } from "unplugin";
import type { HostOptions } from "../run-place.js";
import { type EsbuildBuild, setUpEsbuild } from "./esbuild.js";
import { rollupHooks } from "./rollup.js";
import { viteHooks } from "./vite.js";
import { applyToCompiler, type BundlerCompiler } from "./webpack.js";

export function bundlerHooks(options: HostOptions = {}): UnpluginOptions {
  return {
    name: "datamapper",
    enforce: "pre",
    vite: viteHooks(options),
    rollup: rollupHooks(options, () => process.cwd()),
    webpack: (compiler: BundlerCompiler): void => applyToCompiler(compiler, options),
    rspack: (compiler: BundlerCompiler): void => applyToCompiler(compiler, options),
    esbuild: { setup: (build: EsbuildBuild): void => setUpEsbuild(build, options) },
  };
}
