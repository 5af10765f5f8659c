// A oneof is `{ case, value }` in protobuf-es; in ts-proto it is `{ $case, value }`, or has its value under the case's name.

type CaseOf<T> = T extends { case: infer C extends string }
  ? C
  : T extends { $case: infer C extends string }
    ? C
    : never;

type ValueOfCase<T, C> = T extends { case: C } | { $case: C } ? T[Exclude<keyof T, "case" | "$case">] : never;

/** One optional field for each case of a oneof. */
export type OneofFields<T> = { [C in CaseOf<T>]?: ValueOfCase<T, C> | undefined };

/** Puts the value of a oneof under the name of its case. */
export function oneofToFields<T extends object | null | undefined>(oneof: T): OneofFields<T> {
  const parts = (oneof ?? {}) as { $case?: unknown; case?: unknown; [key: string]: unknown };
  const name: unknown = parts.$case ?? parts.case;
  const fields: object = typeof name === "string" ? { [name]: parts["value" in parts ? "value" : name] } : {};
  return fields as OneofFields<T>;
}

/** Makes a oneof of protobuf-es from the one field that is set. */
export function fieldsToOneof<T>(fields: OneofFields<T>): T {
  const chosen: [string, unknown] | undefined = chosenField(fields);
  return (chosen === undefined ? { case: undefined } : { case: chosen[0], value: chosen[1] }) as T;
}

/** Makes a oneof of ts-proto from the one field that is set. `holder` is the key of the value, if not the case's name. */
export function fieldsToTsProtoOneof<T>(fields: OneofFields<T>, holder?: "value"): T | undefined {
  const chosen: [string, unknown] | undefined = chosenField(fields);
  return chosen && ({ $case: chosen[0], [holder ?? chosen[0]]: chosen[1] } as T);
}

function chosenField(fields: object): [string, unknown] | undefined {
  const set: [string, unknown][] = Object.entries(fields).filter(([, value]) => value !== undefined);
  if (set.length > 1) throw new RangeError(`${set.map(([name]) => name).join(" and ")} are set, but a oneof holds one`);
  return set[0];
}
