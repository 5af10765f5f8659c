// The paths that an editor offers in a mapper. Entities refer to each other in circles, so only the first two steps
// are always listed, and a third where the nested objects end there. Any longer path passes.

type Callable = (...parameters: never) => unknown;

/** No path leads into these. */
type Leaf = string | number | bigint | boolean | symbol | null | void | Date | ArrayBufferView | Callable;

/** Text that passes, but that the editor does not offer. It also keeps `string` from swallowing a union's literals. */
export type Unlisted<Tag> = Tag & { readonly "datamapper: unlisted"?: never };

/** The objects that a path reaches in a value: the value itself, or the items of its list or list of lists. */
type Objects<Value> = Exclude<Items<Items<Value>>, Leaf>;

type Items<Value> = Value extends Leaf | ReadonlyMap<unknown, unknown>
  ? Value
  : Value extends readonly (infer Item)[] | ReadonlySet<infer Item>
    ? Item
    : Value extends Iterable<infer Item>
      ? Value | Item
      : Value;

/** It is `string` for untyped data and dictionaries, where every key is right. */
type AnyKey<Model> = unknown extends Model
  ? string
  : Model extends ReadonlyMap<unknown, unknown>
    ? string
    : string extends keyof Model
      ? string
      : never;

/** Each member of each variant, as `[name, value]`. */
type Members<Model> = Model extends unknown ? MemberTable<Model>[keyof MemberTable<Model>] : never;

type MemberTable<Model> = {
  [Key in keyof Model as string extends Key ? never : Text<Key>]-?: Member<Text<Key>, Model[Key]>;
};

type Text<Key> = `${Key & (string | number)}`;

/** A method stands for its result, and `getName()` and `isName()` also stand for a field. */
type Member<Name, Value> = unknown extends Value
  ? [Name, unknown]
  : [Value] extends [Callable]
    ? [Name | (Name extends `${"get" | "is"}${infer Field}` ? Accessed<Field> : never), Returned<Value>]
    : [Name, Value];

type Returned<Method> = Method extends () => infer Result ? Result : never;

type Accessed<Field extends string> = Field extends Uncapitalize<Field> ? never : Uncapitalize<Field>;

type NameOf<Each> = Each extends [infer Name, unknown] ? Name : never;

type ValueOf<Each> = Each extends [unknown, infer Value] ? Value : never;

type Names<Model> = NameOf<Members<Model>> | AnyKey<Model>;

type Children<Model> = unknown extends Model
  ? unknown
  : Model extends unknown
    ? Objects<ValueOf<Members<Model>>>
    : never;

type Paths<Model> = NameOf<Members<Model>> | Unlisted<AnyKey<Model>> | SecondSteps<Members<Model>>;

type SecondSteps<Each> = Each extends [infer Name, infer Value] ? Dotted<Name, InnerPaths<Objects<Value>>> : never;

type InnerPaths<Model> =
  | Names<Model>
  | ([Children<Children<Model>>] extends [never] ? ThirdSteps<Members<Model>> : `${string}.${string}`);

type ThirdSteps<Each> = Each extends [infer Name, infer Value] ? Dotted<Name, Names<Objects<Value>>> : never;

type Dotted<Name, Rest> = `${Name & string}.${Rest & string}`;

/** The usual spellings of a name, which loose matching takes for the same. */
type Spellings<Name> = Styles<Words<Name>>;

/** The name in snake_case. */
type Words<Name> = Name extends `${string}${"_" | "-"}${string}`
  ? Lowercase<Replace<Name, "-", "_">>
  : Lowercase<SplitWords<Name>>;

type Styles<Snake extends string> =
  | Snake
  | Uppercase<Snake>
  | Replace<Snake, "_", "-" | "">
  | Camel<Snake>
  | Capitalize<Camel<Snake>>;

/** Puts `_` before each capital that starts a word. */
type SplitWords<Name, Done extends string = ""> = Name extends `${infer Letter}${infer Rest}`
  ? SplitWords<
      Rest,
      `${Done}${Letter}${Rest extends Uncapitalize<Rest> ? "" : Letter extends Lowercase<Letter> ? "_" : ""}`
    >
  : Done;

type Replace<Text extends string, Old extends string, New> = New extends string
  ? Text extends `${infer Head}${Old}${infer Rest}`
    ? `${Head}${New}${Replace<Rest, Old, New>}`
    : Text
  : never;

type Camel<Snake extends string> = Snake extends `${infer Word}_${infer Rest}`
  ? `${Word}${Capitalize<Camel<Rest>>}`
  : Snake;

/** The names of a signature's parameters are not part of its type, so with several sources any path passes. */
export type SourcePath<Sources extends readonly unknown[]> =
  | Paths<Objects<Sources[number]>>
  | Unlisted<Sources extends readonly [unknown?] ? OtherKeys<Objects<Sources[0]>> : string>;

/**
 * The type sees no tag, so it cannot tell which nested objects are flattened, and the fields of each pass as the
 * source's own. To bound the work, those of a relation pass only as they are spelled.
 */
type OtherKeys<Model> =
  | Spellings<NameOf<Members<Model>>>
  | Respelled<Members<Model>>
  | PathsFrom<Nested<Model>>
  | Flattened<Members<Flattenable<Model>>>;

/** The objects that a model holds singly, as only those can be flattened. */
type Nested<Model> = Single<Members<Model>>;

type Single<Each> = Each extends [unknown, infer Value]
  ? unknown extends Value
    ? never
    : Exclude<Value, Leaf | Iterable<unknown>>
  : never;

type Flattenable<Model> = Envelopes<Model> | Envelopes<Envelopes<Model>> | Envelopes<Envelopes<Envelopes<Model>>>;

type Envelopes<Model> = Unrelated<Nested<Model>>;

/** Leaves out relations, which are the objects that their own objects refer back to. */
type Unrelated<Model> = Model extends unknown
  ? [Model, keyof Model] extends [Held<Held<Model>>, Keys<Held<Held<Model>>>]
    ? never
    : Model
  : never;

type Held<Model> = Model extends unknown ? HeldBy<Members<Model>> : never;

type HeldBy<Each> = Each extends [unknown, infer Value] ? (unknown extends Value ? never : Objects<Value>) : never;

type Keys<Model> = Model extends unknown ? keyof Model : never;

type PathsFrom<Model> = NameOf<Members<Model>> | Dotted<BranchName<Members<Model>>, string>;

type BranchName<Each> = Each extends [unknown, Leaf] ? never : NameOf<Each>;

/** A name, and any path below it unless its value is a leaf. */
type WithRest<Each, Other> = Each extends [infer Name, infer Value]
  ? Name | Other | ([Objects<Value>] extends [never] ? never : Dotted<Name | Other, string>)
  : never;

type Flattened<Each> = Each extends [infer Name, unknown]
  ? WithRest<Each, Spellings<Name> | Prefixed<Words<Name>>>
  : never;

/** A key after `prefix=`, or after the name of its object as in `addressCity`. */
type Prefixed<Snake extends string> =
  | `${string}_${Snake | Uppercase<Snake> | Camel<Snake>}`
  | `${string}-${Replace<Snake, "_", "-">}`
  | `${string}${Capitalize<Camel<Snake> | Snake>}`;

/** A path of which a step has another spelling. */
type Respelled<Each> = Each extends [infer Name, infer Value]
  ? [Objects<Value>] extends [never]
    ? never
    : Dotted<Exclude<Spellings<Name>, Name>, string> | Dotted<Name, SpelledSteps<Members<Unrelated<Objects<Value>>>>>
  : never;

type SpelledSteps<Each> = Each extends [infer Name, infer Value]
  ? | WithRest<[Exclude<Spellings<Name>, Name>, Value], never>
    | Dotted<Name, Spellings<NameOf<Members<Unrelated<Objects<Value>>>>>>
  : never;

/** A field of the model itself. A class with private members may also take names that its type does not show. */
export type OwnName<Model> = (Names<Model> & string) | Unlisted<PrivateName<Model>>;

type PrivateName<Model> = Model extends unknown ? (Pick<Model, keyof Model> extends Model ? never : string) : never;

/** `constructor.name` is for a parameter that the class does not show as a field. */
export type TargetPath<Model> = (Paths<Model> | `constructor.${string}`) & string;

/** The fields of a flattened target pass as its own. As patterns, they are not offered. */
export type FlatPath<Model> =
  Unlisted<`${Exclude<NameOf<Members<Flattenable<Model>>>, NameOf<Members<Model>>> & string}${string}`>;

/** The objects whose fields a target is built from. A class may keep them in `props`. */
export type Built<To> = Objects<To | (To extends { props: infer Props } | { getProps(): infer Props } ? Props : never)>;

/** The type of the field at a path, or `never` if the model does not show one. */
export type ValueAt<Model, Path extends string> = Path extends `${infer Name}.${infer Rest}`
  ? ValueAt<Objects<ValueNamed<Model, Name>>, Rest>
  : ValueNamed<Model, Path>;

type ValueNamed<Model, Name extends string> = string extends Name
  ? never
  : Model extends unknown
    ? Model[Name & keyof Model] | Returned<Model[`get${Capitalize<Name>}` & keyof Model]>
    : never;
