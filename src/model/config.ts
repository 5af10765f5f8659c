import type { Place } from "./diagnostic.js";
import type { PluginGenerator, PluginRule } from "./plugin-api.js";
import type { HeldValue } from "./remedy.js";

/** A file, directory, glob, package name or tsconfig path alias. */
export interface Source {
  /** As written, with forward slashes and without `@cwd/` or `:alias`. */
  readonly text: string;
  /** The absolute directory that `text` is relative to. */
  readonly base: string;
  readonly alias?: string | undefined;
  readonly place?: Place | undefined;
}

/** An entry of `fields`, `ignore-fields`, `enum-map` or `enum-fallback`. */
export interface ConfigEntry {
  readonly name: string;
  /** It is empty for an entry of a list, which has only a name. */
  readonly value: string;
  /** From `defaults` or a preset. Mappings that inherit one entry hold the same object. */
  readonly inherited: boolean;
  readonly place?: Place | undefined;
}

export interface ModelRequest {
  /** As written: `User`, `*User`, `Page<User>`, `unknown`. */
  readonly name: string;
  readonly sources: readonly Source[];
  readonly tag: string;
  readonly alias?: string | undefined;
  readonly fields: readonly ConfigEntry[];
  readonly place?: Place | undefined;
}

export type SideName = "from" | "to";
export const SIDES: readonly SideName[] = ["from", "to"];

export type Policy = "ignore" | "warn" | "error";
export type Epoch = "seconds" | "milliseconds";
export type Encoding = "base64" | "hex" | "utf8";
export type TextFormat = "json" | "date" | "iso";

export const KEY_SPELLINGS = ["snake_case", "camelCase", "PascalCase", "kebab-case", "CONSTANT_CASE"] as const;
export type KeySpelling = (typeof KEY_SPELLINGS)[number];

/** The partner in `enum-map` of a member that counts as absent. */
export const NO_MEMBER: string = "null";

export interface MappingOptions {
  readonly inverse: boolean;
  readonly withSlice: boolean;
  readonly recursive: boolean;
  readonly exportNested: boolean;
  readonly withPointers: boolean;
  readonly match: "loose" | "exact" | "tags";
  readonly ignoreFields: readonly ConfigEntry[];
  /** Without this option every field of the target is filled. An empty list leaves those that have an entry. */
  readonly onlyFields: readonly ConfigEntry[] | undefined;
  readonly inverseOnlyFields: readonly ConfigEntry[] | undefined;
  /** Without this option a reader takes any spelling that `match` allows, and a writer keeps the fields' names. */
  readonly keys: KeySpelling | undefined;
  readonly trust: boolean;
  readonly ignoreMissing: boolean;
  readonly unmappedOptional: Policy;
  /** Without this option an update warns, and any other converter ignores unused fields. */
  readonly unmappedSource: Policy | undefined;
  /** Without this option an absent value throws, and generation warns of it. */
  readonly onNull: "throw" | "zero" | "refuse" | "skip" | "keep" | undefined;
  readonly fillNull: boolean;
  readonly coerce: boolean;
  /** Without this option a subclass is converted as its base, and generation warns if it has a mapping of its own. */
  readonly subclasses: boolean | undefined;
  /** The names of generic functions that take the value out of a result type. */
  readonly unwrap: readonly ConfigEntry[];
  readonly deepCopy: boolean;
  readonly epoch: Epoch | undefined;
  readonly encoding: Encoding;
  readonly castBrands: boolean;
  readonly enumMatch: "name" | "value";
  readonly enumMap: readonly ConfigEntry[];
  readonly enumFallback: readonly ConfigEntry[];
  readonly maxDepth: number;
  readonly cycles: "throw" | "preserve";
  readonly update: boolean;
  readonly chain: boolean;
  readonly errors: "throw" | "result";
  readonly wrapErrors: boolean;
  readonly collectErrors: boolean;
  /** The name of the Standard Schema to export beside the converter. */
  readonly schema: string | undefined;
  readonly name: string | undefined;
  readonly inverseName: string | undefined;
  readonly staleGuard: boolean;
  readonly importExtension: "js" | "ts" | "none" | undefined;
  readonly after: string | undefined;
  readonly inverseAfter: string | undefined;
  readonly mapper: string | undefined;
  readonly guesses: "warn" | "error";
  /** `new`, a static method or a conversion function. */
  readonly construct: string | undefined;
  readonly inverseConstruct: string | undefined;
}

/** Whether a converter with the caller's options would not get all the issues from one with the callee's. */
export function losesIssues(caller: MappingOptions, callee: MappingOptions): boolean {
  return caller.collectErrors && !(callee.collectErrors && callee.wrapErrors);
}

export type Setting = keyof MappingOptions | "fromTag" | "toTag";

export const STDOUT: string = "-";

/** A constant that `satisfies Mapper<...>`. The reader takes the models from that clause. */
export interface MapperDeclaration {
  /** An absolute path with forward slashes. */
  readonly file: string;
  /** The name of its export, which may be `default`. */
  readonly exported: string;
  readonly name: string;
  readonly functions: readonly MapperFunction[];
  /** Each key that it has, at any depth, after the keys that lead to it. */
  readonly outline: readonly (HeldValue & { readonly keys: readonly string[] })[];
}

/** A function that is written in place in a mapper. */
export interface MapperFunction {
  /** Such as `userToDto.fields.fullName`. Options and tags name the function by this. */
  readonly name: string;
  /** The keys that lead to it from the constant. */
  readonly keys: readonly string[];
  /** The field of the target that it computes, with its tag as the value, if it is no `after` or `construct`. */
  readonly field?: ConfigEntry | undefined;
  readonly inverse: boolean;
  readonly place: Place;
}

export interface Mapping {
  readonly from: ModelRequest;
  /** The sources after the first, if a config or flags give several. */
  readonly others: readonly ModelRequest[];
  readonly declaration?: MapperDeclaration | undefined;
  readonly to: ModelRequest;
  /** An absolute path or `STDOUT`. Without one, the file goes beside a model. */
  readonly destination: string | undefined;
  /** Sources of conversion functions; a later one beats an earlier one. */
  readonly functions: readonly Source[];
  readonly options: MappingOptions;
  /** The config file or the directory that its generated file names as its origin. A run from flags has none. */
  readonly origin?: string | undefined;
  /** The settings that were written for this mapping, and not inherited from `defaults` or a preset. */
  readonly written: readonly Setting[];
  readonly place?: Place | undefined;
}

export type CopyConverts =
  | { readonly mode: "auto" }
  | { readonly mode: "never" }
  | { readonly mode: "always"; readonly directory: string | undefined };

export const FORMATTER_NAMES = ["prettier", "biome", "oxfmt"] as const;
export type FormatterName = (typeof FORMATTER_NAMES)[number];

export interface RunPlugins {
  readonly loaded: readonly LoadedPlugin[];
  /** The config's directory, or else the working one. */
  readonly directory: string;
  /** Where generators look for their tags. */
  readonly scanned: readonly Source[];
}

/** A validated run. Every path in it is absolute. */
export interface RunConfig {
  readonly cwd: string;
  readonly mappings: readonly Mapping[];
  readonly tsconfig: string | undefined;
  readonly copyConverts: CopyConverts;
  readonly warnings: "warn" | "error";
  readonly formatter?: FormatterName | undefined;
  /** The origin that the run covers whole, and whose orphaned files it therefore deletes. */
  readonly covers?: string | undefined;
  /** It is undefined if the run has no plug-ins. */
  readonly plugins?: RunPlugins | undefined;
}

/** A plug-in whose module has been run. */
export interface LoadedPlugin {
  readonly name: string;
  /** The absolute path of its module. */
  readonly file: string;
  /** The name of the package, if it was listed by that and not by a path. */
  readonly specifier: string | undefined;
  readonly rules: readonly PluginRule[];
  readonly generators: readonly PluginGenerator[];
  /** It has promised that its answers follow from its code and from what it is given. */
  readonly pure: boolean;
}
