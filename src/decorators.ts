/** The parts of a `@map` tag. The generator reads them from source, so write each value as a literal. */
export interface MapOptions {
  /** The key that the field is known by, a path such as `address.city`, or `-`, `.` or `...`. */
  readonly name?: string;
  /** The value to use when the source has none: a JSON value or an enum member. */
  readonly default?: unknown;
  /** Counts `""`, `0` and `false` as absent. */
  readonly omitempty?: boolean;
  /** The name of the function that converts this field's value to the other side. */
  readonly funcTo?: string;
  /** The name of the function that converts the other side's value to this field. */
  readonly funcFrom?: string;
  /** With the name `...`: what the keys of the nested fields start with. */
  readonly prefix?: string;
  /** The unit of a number that stands for a date. */
  readonly epoch?: "seconds" | "milliseconds";
  /** How bytes are written as text. */
  readonly encoding?: "base64" | "hex" | "utf8";
  /** Counts the field as optional, whatever its type says. */
  readonly optional?: boolean;
  /** Drops the absent items of a list. */
  readonly compact?: boolean;
  /** Assigns the value without rebuilding it, so it keeps the keys that the target does not declare. */
  readonly asIs?: boolean;
  /** What the string side holds: JSON text, a day in UTC, or the text of `toISOString`. */
  readonly format?: "json" | "date" | "iso";
  /** The text between the items of a list on the string side. */
  readonly separator?: string;
  /** In an update: the field by which the items of a list are matched and merged. */
  readonly mergeBy?: string;
}

/**
 * Tags a field, accessor, getter or constructor parameter for datamapper. It does nothing at run time, and works as
 * a standard decorator and under `experimentalDecorators`, which parameters need.
 */
export function map(keyOrOptions?: string | MapOptions): (...args: unknown[]) => void;
export function map(): (...args: unknown[]) => void {
  return (): void => {};
}
