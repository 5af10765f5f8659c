import type { Built, FlatPath, OwnName, SourcePath, TargetPath, Unlisted, ValueAt } from "./mapper-paths.js";
import type { MapperOptions } from "./types.gen.js";

/**
 * Declares a mapping in code: `export const userToDto = { ... } satisfies Mapper<User, UserDto>`. The file is read and
 * never run. `Mapper<(user: User, stats: Stats) => Profile>` gives the converter's whole signature.
 */
export type Mapper<From, To = NoTarget> = 0 extends 1 & To
  ? MapperOf<[from: From], To>
  : [To] extends [NoTarget]
    ? From extends (...sources: infer Sources) => infer Target
      ? MapperOf<Sources, Awaited<Target>>
      : never
    : MapperOf<[from: From], To>;

/** Stands for a second type argument that was not given. */
interface NoTarget {
  readonly "datamapper: no target": never;
}

interface MapperOf<Sources extends readonly unknown[], To> extends MapperOptions, Direction<Sources, To> {
  /** Also convert in the opposite direction. An object gives that direction a name and functions of its own. */
  readonly inverse?: boolean | Direction<[from: To], Sources[0]> | undefined;
}

interface Direction<Sources extends readonly unknown[], To> {
  /** The converter's name. */
  readonly name?: string | undefined;
  /** For a field of the target, or a dotted path into it: a tag such as a source path or `"-"`, or a function. */
  readonly fields?: Fields<Sources, Built<To>> | undefined;
  /** Fill only these fields of the target, and those that have an entry in `fields`. */
  readonly onlyFields?: readonly OwnName<Built<To>>[] | undefined;
  /** Finishes the result: a function written in place, or the name of a conversion function. */
  readonly after?: string | ((to: Defined<To>, ...sources: Arguments<Sources>) => unknown) | undefined;
  /** Builds the target: `"new"`, a static method's name, or a function whose parameters are matched like fields. */
  readonly construct?: string | ((...parameters: never[]) => unknown) | undefined;
}

/** An unlisted key is that of a flattened field, whose type is not known. */
type Fields<Sources extends readonly unknown[], To> = {
  readonly [Path in TargetPath<To> | FlatPath<To>]?: keyof Unlisted<{}> extends keyof Path
    ? Entry<Sources, never, Unlisted<string>>
    : Entry<Sources, ValueAt<To, Path>, Tolerated<Path>>;
};

/** The compiler caches a conditional type, so fields of one type share this large union. */
type Entry<Sources extends readonly unknown[], Value, Other> = Sources extends unknown
  ? FieldTag<Sources> | Other | Computed<Arguments<Sources>, Value> | Tagged<Computed<Arguments<Sources>, Value>>
  : never;

type Computed<Sources extends readonly unknown[], Value> = Compute<Sources> | Hint<Sources, Expected<Value>>;

interface Tagged<Computation> {
  /** Computes the field from the sources. */
  readonly value: Computation;
  /** Flags and options for the result, such as `",as-is"` or `"default=0"`. */
  readonly tag?: string | undefined;
}

/** A function may take a context after the sources. It declares that type itself. */
type Arguments<Sources extends readonly unknown[]> = [...Present<Sources>, never];

/** A source path, or any tag with flags, options or quotes. Those are checked when the converter is generated. */
type FieldTag<Sources extends readonly unknown[]> =
  | SourcePath<Sources>
  | "-"
  | "."
  | "..."
  | Unlisted<"" | `${string}${"," | "=" | " " | '"'}${string}`>;

/**
 * A nested field's tag starts at whichever object fills its owner, so any text passes. And every `fields` object
 * inherits members such as `constructor`, which must pass where the target has a field of that name.
 */
type Tolerated<Path> = Path extends `${string}.${string}`
  ? Unlisted<string>
  : Path extends keyof typeof Object.prototype
    ? Function
    : never;

/**
 * What a function must fit: any result can go on through the rules. The compiler takes no context from overloads
 * whose type parameters differ, which leaves that to `Hint`.
 */
interface Compute<Sources extends readonly unknown[]> {
  (...sources: Sources): {} | null | undefined;
  <_Unused>(...sources: Sources): {} | null | undefined;
}

/**
 * Types a function's parameters and keeps a literal result from widening. An async function's result stays narrow
 * only if each expected type is a promise and one is no primitive.
 */
type Hint<Sources extends readonly unknown[], Value> = (
  ...sources: Sources
) => (Value & Promise<Value>) | Promise<Value>;

/** Where the field's type is not known, one literal of each kind keeps all of that kind narrow. */
type Expected<Value> = [Value] extends [never] ? "" | 0 | false : Value;

/** A converter deals with an absent single source itself, before any function is called. */
type Present<Sources extends readonly unknown[]> = Sources extends readonly [unknown?]
  ? [from: Defined<Sources[0]>]
  : Sources;

type Defined<Model> = unknown extends Model ? Model : NonNullable<Model>;
