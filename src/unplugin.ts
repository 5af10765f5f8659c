import { createUnplugin } from "unplugin";
import { bundlerHooks } from "./hosts/bundlers/hooks.js";

interface Options {
  /** The directory to run in, from the bundler's root. It is that root by default. */
  readonly cwd?: string | undefined;
  /** The config file, from that directory, as `-c` takes it. */
  readonly config?: string | undefined;
}

// These types name no bundler, so that they compile whichever one is installed.
interface BundlerPlugins {
  vite(options?: Options): { name: string };
  rollup(options?: Options): { name: string };
  webpack(options?: Options): { apply(compiler: unknown): void };
  rspack(options?: Options): { apply(compiler: unknown): void };
  esbuild(options?: Options): { name: string; setup(build: unknown): void | Promise<void> };
}

/** Each runs `datamapper` before a build, and again when an input changes. */
const datamapper: BundlerPlugins = createUnplugin<Options | undefined, false>(bundlerHooks);

export default datamapper;
