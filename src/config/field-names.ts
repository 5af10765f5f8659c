/** What a field's type holds, through collections and unions. */
type Held<T> =
  T extends ReadonlyMap<unknown, infer Value>
    ? Value
    : T extends ReadonlySet<infer Item> | readonly (infer Item)[]
      ? Item
      : T;

type Opaque = string | number | bigint | boolean | symbol | null | undefined | Date | ((...args: never) => unknown);

type KeysOf<T> = unknown extends T ? string : T extends Opaque ? never : `${keyof T & (string | number)}`;

type ValuesOf<T> = unknown extends T ? unknown : T extends Opaque ? never : Held<Held<T[keyof T]>>;

/** A field of the model, or a path that starts with one. */
export type FieldPath<Model> = KeysOf<Held<Model>> | `${KeysOf<Held<Model>>}.${string}`;

/** A field at any depth. Past the eighth level any name passes, unless the models only repeat themselves. */
export type FieldName<Model, Seen = never, Depth extends unknown[] = []> = unknown extends Model
  ? string
  : [Model] extends [never]
    ? never
    : Depth["length"] extends 8
      ? [Model] extends [Seen]
        ? never
        : string
      : KeysOf<Held<Model>> | FieldName<ValuesOf<Held<Model>>, Seen | Model, [...Depth, unknown]>;
