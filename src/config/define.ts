import type { Config, MappingConfig } from "./types.gen.js";

/** Types the default export of `datamapper.config.ts`. */
export function defineConfig(config: Config): Config {
  return config;
}

/** One entry of `options`, with its field names completed and checked against the two models. */
export function mapping<From = unknown, To = unknown>(
  // `[T][...]` keeps the compiler from inferring the models out of the field names.
  options: MappingConfig<[From][From extends unknown ? 0 : never], [To][To extends unknown ? 0 : never]>,
): MappingConfig {
  return options as MappingConfig;
}
