// Made from the table in options.ts by `npm run test:update`.

import type { FieldName, FieldPath } from "./field-names.js";

export interface Config {
  /** The mappings, one entry each. */
  readonly options?: readonly MappingConfig[] | undefined;
  /** Where to look for mappers, and for models that declare their own mappings. */
  readonly scan?: string | SourceConfig | readonly (string | SourceConfig)[] | undefined;
  /** Options for every mapping. */
  readonly defaults?: MappingConfig | undefined;
  /** Named sets of options, which a mapping takes with use. */
  readonly presets?: Readonly<Record<string, MappingConfig>> | undefined;
  /** Sources of conversion functions for every mapping. */
  readonly conversionFunctions?: string | SourceConfig | readonly (string | SourceConfig)[] | undefined;
  /** Files or packages that add rules and generators; they are run. */
  readonly plugins?: string | SourceConfig | readonly (string | SourceConfig)[] | undefined;
  /** Copy the built-ins that the code uses, even if datamapper is a dependency. */
  readonly copyConverts?: boolean | string | undefined;
  /** Pass every written file through the project's own formatter. */
  readonly formatter?: "prettier" | "biome" | "oxfmt" | undefined;
  /** The tsconfig to use in place of the nearest one above the destination. */
  readonly tsconfig?: string | undefined;
  /** Whether a warning fails the run. Default: `"warn"`. */
  readonly warnings?: "warn" | "error" | undefined;
}

export interface MappingConfig<From = unknown, To = unknown> {
  /** The model to convert from: a name, *Name if nullable, or a type expression; several become several parameters. */
  readonly from?: string | ModelConfig<From> | readonly (string | ModelConfig)[] | undefined;
  /** The model to convert to. */
  readonly to?: string | ModelConfig<To> | undefined;
  /** The file to write, by default beside the target model; - prints the code. */
  readonly destination?: string | undefined;
  /** The presets to take; a later one beats an earlier one. */
  readonly use?: readonly string[] | undefined;
  /** A source of conversion functions; a later one beats an earlier one. */
  readonly cf?: string | SourceConfig | readonly (string | SourceConfig)[] | undefined;
  /** Also convert in the opposite direction. Default: `false`. */
  readonly inverse?: boolean | undefined;
  /** Also convert arrays, in each direction. Default: `false`. */
  readonly withSlice?: boolean | undefined;
  /** Also convert nested models that have no converter. Default: `false`. */
  readonly recursive?: boolean | undefined;
  /** With recursive: export the converters of nested models. Default: `true`. */
  readonly exportNested?: boolean | undefined;
  /** With recursive: nested converters take and return null as their fields do. Default: `false`. */
  readonly withPointers?: boolean | undefined;
  /** Change an existing target in place of making a new one. Default: `false`. */
  readonly update?: boolean | undefined;
  /** The converter's name; with {From} or {To}, a template for all of them. */
  readonly name?: string | undefined;
  /** The inverse converter's name. */
  readonly inverseName?: string | undefined;
  /** A conversion function (to, from) that finishes the result. */
  readonly after?: string | undefined;
  /** The same for the inverse converter. */
  readonly inverseAfter?: string | undefined;
  /** How the target is built: new, a static method, or a conversion function. */
  readonly construct?: string | undefined;
  /** The same for the inverse converter. */
  readonly inverseConstruct?: string | undefined;
  /** What to do about a choice that only the types suggest. Default: `"warn"`. */
  readonly guesses?: "warn" | "error" | undefined;
  /** Also export a class that has the converters as methods. */
  readonly mapper?: string | undefined;
  /** How fields find their partners. Default: `"loose"`. */
  readonly match?: "loose" | "exact" | "tags" | undefined;
  /** Never read or write this field, on either side, at any depth. */
  readonly ignoreFields?: readonly (FieldName<From> | FieldName<To>)[] | undefined;
  /** Fill only these fields of the target, and those that have an entry in fields. */
  readonly onlyFields?: readonly string[] | undefined;
  /** The same for the inverse converter. */
  readonly inverseOnlyFields?: readonly string[] | undefined;
  /** The one spelling of the keys of untyped data, to read and to write. */
  readonly keys?: "snake_case" | "camelCase" | "PascalCase" | "kebab-case" | "CONSTANT_CASE" | undefined;
  /** Give a required target field without a source its zero value. Default: `false`. */
  readonly ignoreMissing?: boolean | undefined;
  /** What to do about an optional target field without a source. Default: `"warn"`. */
  readonly unmappedOptional?: "ignore" | "warn" | "error" | undefined;
  /** What to do about an unused source field; unset, only an update warns. */
  readonly unmappedSource?: "ignore" | "warn" | "error" | undefined;
  /** What an absent value does where the target needs one; unset, it throws and generation warns; skip makes an update ignore null; keep hands on any absent value, whatever its type says. */
  readonly onNull?: "throw" | "zero" | "refuse" | "skip" | "keep" | undefined;
  /** Write null for a missing value, where the target allows both. Default: `false`. */
  readonly fillNull?: boolean | undefined;
  /** Assign untyped data to the target's fields with no check or conversion; it implies on-null: keep. Default: `false`. */
  readonly trust?: boolean | undefined;
  /** Let a reader convert between strings, numbers and booleans. Default: `true`. */
  readonly coerce?: boolean | undefined;
  /** Copy data of the same type in place of sharing it. Default: `false`. */
  readonly deepCopy?: boolean | undefined;
  /** The unit between dates and numbers. */
  readonly epoch?: "seconds" | "milliseconds" | undefined;
  /** The encoding between bytes and strings. Default: `"base64"`. */
  readonly encoding?: "base64" | "hex" | "utf8" | undefined;
  /** Cast a value to a branded type without a check. Default: `false`. */
  readonly castBrands?: boolean | undefined;
  /** How enum members find their partners. Default: `"name"`. */
  readonly enumMatch?: "name" | "value" | undefined;
  /** Pair two enum members; a member paired with null counts as absent. */
  readonly enumMap?: Readonly<Record<string, string | null>> | undefined;
  /** The member for values that have no partner. */
  readonly enumFallback?: readonly string[] | undefined;
  /** Let a conversion function and another rule run in a row. Default: `false`. */
  readonly chain?: boolean | undefined;
  /** A generic conversion function that takes the value out of a result type, or throws. */
  readonly unwrap?: readonly string[] | undefined;
  /** Convert an instance by the mapping of its most specific class; unset, generation warns where one exists. */
  readonly subclasses?: boolean | undefined;
  /** The deepest nesting of recursive data. Default: `1000`. */
  readonly maxDepth?: number | undefined;
  /** Whether cyclic data throws or keeps its shape. Default: `"throw"`. */
  readonly cycles?: "throw" | "preserve" | undefined;
  /** Whether a converter throws a failure or returns it. Default: `"throw"`. */
  readonly errors?: "throw" | "result" | undefined;
  /** Wrap a failure in a ConversionError that has its path. Default: `true`. */
  readonly wrapErrors?: boolean | undefined;
  /** Go on after a failure, and list up to 100 in the error's issues. Default: `false`. */
  readonly collectErrors?: boolean | undefined;
  /** Also export a Standard Schema of this name for a reader of unknown; it sets collect-errors. */
  readonly schema?: string | undefined;
  /** Add types that make tsc fail once a target model has gained a field. Default: `false`. */
  readonly staleGuard?: boolean | undefined;
  /** The extension of relative imports; unset, as the tsconfig needs. */
  readonly importExtension?: "js" | "ts" | "none" | undefined;
}

export interface ModelConfig<Model = unknown> {
  /** A name, *Name if nullable, or a type expression. */
  readonly name?: string | undefined;
  /** The file, directory, glob, package or path alias that has the model. Default: `"."`. */
  readonly source?: string | SourceConfig | readonly (string | SourceConfig)[] | undefined;
  /** The comment tag or decorator to read on this side. Default: `"map"`. */
  readonly tag?: string | undefined;
  /** A prefix for the model in the names of converters. */
  readonly alias?: string | undefined;
  /** Tags by field name, over those in the model. */
  readonly fields?: { readonly [Field in FieldPath<Model>]?: string } | undefined;
}

export interface SourceConfig {
  /** A file, directory, glob, package or path alias. */
  readonly source: string;
  /** The name by which tags refer to this source. */
  readonly alias?: string | undefined;
}

/** The keys of a mapper in code whose types do not depend on its models. */

export interface MapperOptions extends Omit<
  MappingConfig,
  "from" | "to" | "name" | "inverse" | "after" | "construct" | "onlyFields"
> {
  /** How the source's tags are read. */
  readonly from?: Pick<ModelConfig, "tag" | "alias" | "fields"> | undefined;

  /** How the target's tags are read. */
  readonly to?: Pick<ModelConfig, "tag" | "alias"> | undefined;
}
