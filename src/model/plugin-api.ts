// The types of `datamapper/plugin`. They mention nothing else of datamapper, and nothing of the compiler.

export interface PluginDefinition {
  /** Diagnostics call the plug-in by this name. */
  readonly name: string;
  /** They are asked in this order, and the first step that is returned counts. */
  readonly rules?: readonly PluginRule[] | undefined;
  /** Each one writes files for the declarations that carry its tag. */
  readonly generators?: readonly PluginGenerator[] | undefined;
  /**
   * Promises that its answers follow from its code, its imports and what datamapper gives it, and not from the
   * environment, the clock or files that it reads. A run is replayed from the cache only if every plug-in says so.
   */
  readonly pure?: boolean | undefined;
}

/** A place in a source file. */
export interface PluginLocation {
  /** The path from the config's directory, with forward slashes. */
  readonly file: string;
  /** It counts from 1. */
  readonly line: number;
  /** It counts from 1. */
  readonly column: number;
}

/** An `@name text` in a comment, or a decorator. */
export interface PluginTag {
  /** The word after the `@`. */
  readonly name: string;
  /** The rest of the line up to the next tag. For a decorator it is its arguments, and one string has no quotes. */
  readonly text: string;
  /** Where its `@` is. */
  readonly location: PluginLocation;
}

/** A type. Its parts are read only when you ask for them, so a recursive type does no harm. */
export interface PluginType {
  /** What sort of type it is, apart from `null` and `undefined`. Later releases may add kinds. */
  readonly kind:
    | "string"
    | "number"
    | "bigint"
    | "boolean"
    | "literal"
    | "union"
    | "array"
    | "tuple"
    | "set"
    | "map"
    | "record"
    | "object"
    | "function"
    | "unknown"
    | "never"
    | (string & {});
  /** The declared name without type arguments, such as `Page` for `Page<User>`. An inline type has none. */
  readonly name: string | undefined;
  /** The type as the compiler prints it. To write it into a file with its imports, put the type itself in `content`. */
  readonly text: string;
  /** Whether it includes `null`. */
  readonly nullable: boolean;
  /** Whether it includes `undefined`. */
  readonly optional: boolean;
  /** The `User` of `Page<User>`. */
  readonly typeArguments: readonly PluginType[];
  /** The public fields and accessors of an object type, inherited ones included. */
  readonly fields: readonly PluginField[];
  /** The members of a union or an enum, or the items of a tuple. */
  readonly members: readonly PluginType[];
  /** The items of an array, a set or another iterable, or the values of a map or a record. */
  readonly item: PluginType | undefined;
  /** The value of a literal type or of an enum's member. */
  readonly value: string | number | bigint | boolean | undefined;
  /** Whether this is the type that the package exports under this name, with any type arguments. */
  is(packageName: string, exportName: string): boolean;
}

/** A field of an object type, or a parameter. */
export interface PluginField {
  /** The name as it is declared. A destructured parameter is named `arg` and its position. */
  readonly name: string;
  /** Its type. */
  readonly type: PluginType;
  /** Whether it may be left out. */
  readonly optional: boolean;
  /** Whether it cannot be assigned. */
  readonly readonly: boolean;
  /** Whether it is a parameter that is written with `...`. Its type is then that of the whole list. */
  readonly rest: boolean;
  /** The text of its comments, without the tags. */
  readonly doc: string;
  /** Its own tags, and then those of the same field in a base type. */
  readonly tags: readonly PluginTag[];
  /** Where it is declared, unless a mapped type has made it up. */
  readonly location: PluginLocation | undefined;
}

/** The `T` of `Page<T extends Row = User>`. */
export interface PluginTypeParameter {
  /** Its name. */
  readonly name: string;
  /** What it extends. */
  readonly constraint: PluginType | undefined;
  /** What it is when no argument is given. */
  readonly default: PluginType | undefined;
}

/** One way to call a function or a method. Each overload is a signature of its own. */
export interface PluginSignature {
  /** The name of the function or the method. */
  readonly name: string;
  /** Its own type parameters. */
  readonly typeParameters: readonly PluginTypeParameter[];
  /** Its parameters, in their order. */
  readonly parameters: readonly PluginField[];
  /** What it returns. */
  readonly returns: PluginType;
  /** The tags of this signature. */
  readonly tags: readonly PluginTag[];
}

/** A declaration that carries a generator's tag. */
export interface PluginDeclaration {
  /** A constant that holds a function is a `"function"`. A file and a namespace are a `"module"`. */
  readonly kind: "interface" | "class" | "type" | "enum" | "function" | "module";
  /** The declared name, or for a file its name without the extension. */
  readonly name: string;
  /** The text of its comments, without the tags. */
  readonly doc: string;
  /** All its tags, the generator's own included. */
  readonly tags: readonly PluginTag[];
  /** Where its name is. */
  readonly location: PluginLocation;
  /** The declared type. For a class it is that of an instance, and for a function or a module that of its value. */
  readonly type: PluginType;
  /** Its own type parameters. */
  readonly typeParameters: readonly PluginTypeParameter[];
  /** Its fields. An enum has its members here, and a module its exported constants. */
  readonly fields: readonly PluginField[];
  /** Its public methods, inherited ones included. A function has its own signatures here, and a module its functions. */
  readonly methods: readonly PluginSignature[];
}

/** One way to convert a value. Only the rule's context can make one. */
export interface PluginStep {
  /** It tells a step from other objects, and holds nothing. */
  readonly "datamapper: step": true;
}

type StepData = string | number | boolean | null | readonly StepData[] | { readonly [key: string]: StepData };

export interface PluginRuleContext {
  /** The source field that the value lies in, directly or as an item. A converter's whole argument lies in none. */
  readonly fromField: PluginField | undefined;
  /** The same for the target. */
  readonly toField: PluginField | undefined;
  /** Calls `fn(value, ...args)`. A step among the arguments is passed as a callback. A relative `module` starts at the plug-in's file. */
  call(fn: { readonly module: string; readonly name: string }, ...args: readonly (StepData | PluginStep)[]): PluginStep;
  /** Converts between the two types by the other rules. */
  convert(from: PluginType, to: PluginType): PluginStep;
  /** Gives the result of each step to the next. */
  pipe(...steps: readonly PluginStep[]): PluginStep;
  /** Fails the generation with `no-conversion`. */
  refuse(reason: string, help: string): PluginStep;
}

/** Says how a present value is converted, or returns `undefined` to pass. It is asked many times, and must be pure. */
export type PluginRule = (from: PluginType, to: PluginType, context: PluginRuleContext) => PluginStep | undefined;

/** Text, or a list in which each declaration and type is written by its name and imported. */
export type PluginContent = string | readonly (string | PluginDeclaration | PluginType)[];

export interface PluginFile {
  /** It starts at the config's directory, and must stay inside that. */
  readonly path: string;
  /** What follows the first line, which says that the file is generated. */
  readonly content: PluginContent;
  /** Allows replacing a file whose format has no comments, so that nothing in it shows that it was generated. */
  readonly overwrite?: boolean | undefined;
}

export interface PluginGeneratorContext {
  /** Reports a mistake at this place as `plugin-failed`. Nothing is written then. */
  error(location: PluginLocation | undefined, message: string): void;
}

export interface PluginGenerator {
  /** The name of the tag, without its `@`. */
  readonly tag: string;
  /** Gets every declaration with that tag, in the order of their files and lines. */
  generate(
    found: readonly PluginDeclaration[],
    context: PluginGeneratorContext,
  ): readonly PluginFile[] | PromiseLike<readonly PluginFile[]>;
}
