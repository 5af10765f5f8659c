import { LimitExceeded } from "../../model/diagnostic.js";
import type { Field, ObjectShape } from "../../model/shape.js";

const MAX_FIELDS: number = 10_000;
const MAX_SPREAD_DEPTH: number = 16;

/** `count` includes the fields that `...` brings in, which can multiply with each level. */
export function checkFieldCount(shape: ObjectShape, count: number): void {
  if (count <= MAX_FIELDS) return;
  throw new LimitExceeded(
    `${shape.text()} has more than ${MAX_FIELDS} fields`,
    shape.place(),
    "split it into nested models, make it a Record, or convert it with a function of your own",
  );
}

export function checkSpreadDepth(field: Field, depth: number): void {
  if (depth <= MAX_SPREAD_DEPTH) return;
  throw new LimitExceeded(
    `fields keyed ... nest more than ${MAX_SPREAD_DEPTH} levels deep at ${field.name}`,
    field.place(),
    "a generic type that grows with each level does this: mark that field - in place of ...",
  );
}
