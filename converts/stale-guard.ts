/** The names of a model's fields, without its methods, its symbols and its index signatures. */
type FieldsOf<Model> = keyof {
  [
    Key in keyof Model as Key extends string | number
      ? Record<never, never> extends Record<Key, 0>
        ? never
        : Model[Key] extends (...parameters: never) => unknown
          ? never
          : Key
      : never
  ]-?: 0;
};

/** Compiles only while `Known` has every field of the model. If it does not, run datamapper again. */
export type KnownFields<Model, Known extends Record<FieldsOf<Model>, 0>> = Known;
