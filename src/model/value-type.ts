import type * as converts from "../../converts/index.js";
import type { Encoding, Epoch } from "./config.js";
import type { Help } from "./remedy.js";

/** The name of a function that `converts/index.ts` exports. */
export type BuiltInName = keyof typeof converts;

/** A kind of value that is converted whole and never taken apart, such as a number, a date or a URL. */
export interface ValueType {
  /** For readers of the source. Two value types are the same only if they are one object. */
  readonly name: string;
  /** How a class or an interface is recognised as this type. A primitive needs none. */
  readonly declared?: ValueDeclaration;
  /** Text that does not match is sure to be no such value, so a literal of it is refused during generation. */
  readonly text?: RegExp;
  /** It stands for a day or an instant. */
  readonly isDate?: boolean;
  /** Its text fits the template `${number}`. */
  readonly isNumeral?: boolean;
  /** Its text is a UUID, and fits the template of one. */
  readonly isUuid?: boolean;
  /** JSON holds it as an object of its fields, which a reader hands to the row from this type to itself. */
  readonly isReadFromFields?: boolean;
  /** Its instances can change, so `deep-copy` and readers copy them, by the row from this type to itself. */
  readonly isMutable?: boolean;
  /** The type that it extends. Its instances pass a test for that type too. */
  readonly base?: ValueType;
  /** The built-in that reads it from untyped data. Without one, a reader tries each conversion from a scalar. */
  readonly reader?: BuiltInName;
  /**
   * A value can have the type and still be invalid, as NaN is, so a reader passes it through `reader` first, or else
   * through the row from this type to itself.
   */
  readonly canBeInvalid?: boolean;
}

/** A declaration must meet every condition that is given. */
export interface ValueDeclaration {
  readonly names: readonly string[];
  /** The packages that declare it. `@types/name` counts as `name`. */
  readonly packages?: readonly string[];
  /** The namespace that holds it, in one of `packages` or among the platform's globals. */
  readonly namespace?: string;
  /** The function of its file that makes it and stands in for its class, which does not exist at run time. */
  readonly factory?: string;
  /** The static method that tests for an instance, in place of `instanceof`. */
  readonly guard?: string;
  /** Members that a model of the same name would lack. */
  readonly members?: readonly string[];
  /** The platform has it as a global, which needs no import. */
  readonly isGlobal?: boolean;
  /** Its type arguments differ between versions of TypeScript, so generated code never writes them. */
  readonly hasUnstableArguments?: boolean;
}

/** One call of a built-in. */
export interface ValueStep {
  readonly call: BuiltInName;
  /** The target's class follows the value as a second argument, which keeps the built-in free of imports. */
  readonly takesClass?: boolean;
  /** A global that follows the value as a second argument. */
  readonly takesGlobal?: string;
  /** What converting back cannot restore, for `--explain`. */
  readonly loses?: string;
  /** The result shows each digit of a number, so a reader first checks that parsing has changed none. */
  readonly keepsDigits?: boolean;
}

/** A step that a setting of the field or the mapping chooses. */
export type ValueChoice =
  | { readonly by: "epoch"; readonly steps: Readonly<Record<Epoch, ValueStep>> }
  /** Only a tag's `epoch=` counts, and the unit is milliseconds without one. */
  | { readonly by: "fieldEpoch"; readonly steps: Readonly<Record<Epoch, ValueStep>> }
  | { readonly by: "encoding"; readonly steps: Readonly<Record<Encoding, ValueStep>> };

/** One row of the table of built-in conversions. */
export interface ValueConversion {
  readonly from: ValueType;
  readonly to: ValueType;
  /** They run in this order. */
  readonly steps: readonly (ValueStep | ValueChoice)[];
  /**
   * Among the members of a union target, the lowest rank holds the most of the value. Without ranks, none is picked.
   */
  readonly rank?: number;
}

/** Why a conversion is refused, and what helps besides a function of the user's own. */
export interface Hindrance {
  readonly reason: string;
  readonly remedy?: Help;
}

/** An object type that stands for a value, as a message with seconds and nanoseconds stands for an instant. */
export interface ObjectValue {
  readonly type: ValueType;
  readonly unreadable?: Hindrance | undefined;
  readonly unwritable?: Hindrance | undefined;
  /** Turns what the built-ins make into this very object type. */
  readonly finish?: ValueStep | undefined;
}
