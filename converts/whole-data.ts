const DATA: unique symbol = /* @__PURE__ */ Symbol.for("datamapper.data");

/** Lets the whole data travel with the fields that were read from it, without changing either. */
export function keepData<F extends object>(fields: F, data: unknown): F {
  return Object.create(fields, { [DATA]: { value: data } });
}

/** Returns the data that {@link keepData} was given. */
export function dataOf<T>(fields: object): T {
  return (fields as { [DATA]: T })[DATA];
}
