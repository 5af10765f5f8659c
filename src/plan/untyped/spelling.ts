// `keys` gives the one spelling of the keys on the untyped side.
import type { KeySpelling } from "../../model/config.js";
import type { Field } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { spelled } from "../../model/words.js";
import type { Scope } from "../core/job.js";
import { keyOfField } from "../tags/effective-tag.js";

/** Returns the key of a field in untyped data. A tag's key, and the `prefix` of a flattened object, stay as written. */
export function untypedKey(scope: Scope, field: Field, tag: Tag | undefined, prefix: string = ""): readonly string[] {
  const [first = "", ...rest] = keyOfField(field, tag);
  const spelling: KeySpelling | undefined = scope.options.keys;
  if (spelling !== undefined) scope.applied.add("keys");
  if (spelling === undefined || tag?.key !== undefined) return [prefix + first, ...rest];
  const continuesWord: boolean = spelling === "camelCase" && /[\p{L}\d]$/u.test(prefix);
  return [prefix + spelled(first, continuesWord ? "PascalCase" : spelling)];
}

/** Whether a reader takes each key in just one spelling. */
export function readsExactly({ options }: Scope): boolean {
  return options.match !== "loose" || options.keys !== undefined;
}
