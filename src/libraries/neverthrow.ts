import type { ts } from "../compiler/compiler.js";
import type { Checker } from "../compiler/internals.js";
import { propertyType } from "../compiler/types.js";
import { isDefined } from "../support/collections.js";
import type { Library, ResultReading } from "./library.js";

export const NEVERTHROW: Library = {
  result(checker: Checker, members: readonly ts.Type[]): ResultReading | undefined {
    if (!members.every((member) => member.getProperty("isErr"))) return undefined;
    const values: ts.Type[] = members.map((member) => propertyType(checker, member, "value")).filter(isDefined);
    return values.length > 0 ? { values, unwrapper: "unwrapNeverthrow" } : undefined;
  },
};
