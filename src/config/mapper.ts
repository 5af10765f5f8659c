import type { SourcePath, TargetPath, ValueAt } from "./mapper-paths.js";
import type { MapperOptions } from "./types.gen.js";

/**
 * Declares a mapping in code: `export const userToDto = { ... } satisfies Mapper<User, UserDto>`. The file is read and
 * never run. `Mapper<(user: User, stats: Stats) => Profile>` gives the converter's whole signature.
 */
export type Mapper<From, To = NoTarget> = 0 extends 1 & To
  ? MapperOf<[from: From], To>
  : [To] extends [NoTarget]
    ? From extends (...sources: infer Sources) => infer Result
      ? MapperOf<Sources, Awaited<Result>>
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
  readonly fields?: Fields<Sources, NonNullable<To>> | undefined;
  /** Finishes the result: a function written in place, or the name of a conversion function. */
  readonly after?: string | ((to: NonNullable<To>, ...sources: Present<Sources>) => unknown) | undefined;
  /** Builds the target: `"new"`, a static method's name, or a function whose parameters are matched like fields. */
  readonly construct?: string | ((...parameters: never[]) => unknown) | undefined;
}

type Fields<Sources extends readonly unknown[], To> = {
  readonly [Path in TargetPath<To>]?:
    | FieldTag<Sources>
    | (Path extends `${string}.${string}` ? string & {} : never)
    | ((...sources: Present<Sources>) => Computed<ValueAt<To, Path>>);
};

/** A source path, or any tag with flags or options. Those are checked when the converter is generated. */
type FieldTag<Sources extends readonly unknown[]> =
  | SourcePath<Sources>
  | "-"
  | "."
  | "..."
  | `${string}${"," | "=" | " " | '"'}${string}`;

/** Any value can go on through the rules. Naming the field's own type keeps a literal result from widening. */
type Computed<Value> = Value | {} | null | undefined | Promise<Value | {} | null | undefined>;

/** A converter deals with an absent single source itself, before any function is called. */
type Present<Sources extends readonly unknown[]> = Sources extends readonly [infer Only]
  ? [from: unknown extends Only ? Only : NonNullable<Only>]
  : Sources;
