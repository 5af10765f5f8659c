// scripts/index.cjs is this module for `require`.
import type { Config } from "./config/types.gen.js";
import type {
  AdoptOptions,
  AdoptResult,
  CompareOptions,
  CompareResult,
  GenerateOptions,
  GenerateResult,
} from "./model/api-types.js";

export { defineConfig, mapping } from "./config/define.js";
export type { Mapper } from "./config/mapper.js";
export type { Config, MappingConfig } from "./config/types.gen.js";
export type { AdoptOptions, AdoptResult, CompareOptions, CompareResult } from "./model/api-types.js";
export type { Comparison } from "./model/comparison.js";
export type { Fix, FixEdit } from "./model/fix.js";
export type { GenerateOptions, GenerateResult, PublicDiagnostic as Diagnostic } from "./model/api-types.js";

/** Generates the converters of a config. It never prints, throws or exits: look for errors in `diagnostics`. */
export async function generate(config: Config, options?: GenerateOptions): Promise<GenerateResult> {
  // On demand, so that importing `defineConfig` costs nothing.
  return (await import("./run/api.js")).runApi(config, options);
}

/** Tests whether two functions return the same, by running them in a child process. It never prints, throws or exits. */
export async function compare(options: CompareOptions): Promise<CompareResult> {
  return (await import("./run/compare-api.js")).runCompareApi(options);
}

/** Turns hand-written mappers into declarations, and runs both to compare them. It never prints, throws or exits. */
export async function adopt(options?: AdoptOptions): Promise<AdoptResult> {
  return (await import("./adopt/api.js")).runAdoptApi(options);
}
