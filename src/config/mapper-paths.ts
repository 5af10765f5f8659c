// The paths that an editor offers in a mapper. Entities refer to each other in circles, so only the first two steps
// are always listed, and a third where the nested objects end there. Any longer path passes.

type Leaf = string | number | bigint | boolean | symbol | null | undefined | Date | ((...args: never) => unknown);

/** What a field holds, or the items of its list. */
type Held<Value> = Value extends readonly (infer Item)[] ? NonNullable<Item> : NonNullable<Value>;

/** A class's `getName()`, `setName()` and `isActive()` stand for fields. */
type Accessed<Key> = Key extends `${"get" | "set" | "is"}${infer Name}` ? Uncapitalize<Name> : never;

type KeysOf<Model> = Model extends Leaf ? never : `${keyof Model & (string | number)}`;

type NamesOf<Model> = Model extends Leaf
  ? never
  : {
      [Key in keyof Model]-?: NonNullable<Model[Key]> extends (...args: never) => unknown
        ? Accessed<Key> | Key
        : `${Key & (string | number)}`;
    }[keyof Model] &
      string;

/** The value of a field, in whichever variants have it. */
type FieldOf<Model, Key> = Model extends unknown ? (Key extends keyof Model ? Model[Key] : never) : never;

type NestedKeys<Model> = {
  [Key in KeysOf<Model>]: Held<FieldOf<Model, Key>> extends Leaf ? never : Key;
}[KeysOf<Model>];

type Children<Model> = Held<FieldOf<Model, NestedKeys<Model>>>;

type Paths<Model> = unknown extends Model
  ? string
  : | NamesOf<Model>
    | { [Key in NestedKeys<Model> & string]: `${Key}.${InnerPaths<Held<FieldOf<Model, Key>>>}` }[NestedKeys<Model> &
        string];

type InnerPaths<Model> = unknown extends Model
  ? string
  : | NamesOf<Model>
    | ([NestedKeys<Children<Model>>] extends [never]
        ? { [Key in NestedKeys<Model> & string]: `${Key}.${NamesOf<Held<FieldOf<Model, Key>>>}` }[NestedKeys<Model> &
            string]
        : `${string}.${string}`);

/** The names of a signature's parameters are not part of its type, so a path may start with any word. */
export type SourcePath<Sources extends readonly unknown[]> = Sources extends readonly [infer Only]
  ? Paths<unknown extends Only ? Only : NonNullable<Only>>
  : Paths<NonNullable<Sources[number]>> | (string & {});

/** `constructor.name` is for a parameter that the class does not show as a field. */
export type TargetPath<To> = Paths<To> | NamesOf<PropsOf<To>> | `constructor.${string}`;

/** A class that keeps its state in one object is built from that object's fields. */
type PropsOf<To> = To extends { readonly props: infer Props } | { getProps(): infer Props } ? Props : never;

export type ValueAt<Model, Path> = Path extends `${infer Key}.${infer Rest}`
  ? ValueAt<Held<FieldOf<Model, Key>>, Rest>
  : FieldOf<Model, Path>;
