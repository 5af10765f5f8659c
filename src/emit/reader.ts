import type { Constant, KeyReader } from "../model/plan.js";
import type { Code } from "./code.js";
import type { FileNames } from "./file-names.js";
import { call } from "./layout.js";

/** The call that finds the reader's keys in untyped data. */
export function readFields(
  names: FileNames,
  source: Code,
  {
    keys,
    exact,
    onlyIgnore,
    paths,
    nested,
    clearable = [],
    untyped,
    keepsData,
    form,
    separators = [],
    query,
  }: KeyReader,
  collects: boolean,
): Code {
  const texts = (values: readonly string[]): Constant => ({
    kind: "list",
    items: values.map((value) => ({ kind: "literal", value })),
  });
  const pairs = (entries: KeyReader["paths"]): Constant => ({
    kind: "list",
    items: entries.map(([value, rest]) => ({ kind: "list", items: [{ kind: "literal", value }, texts(rest)] })),
  });
  const table = (entries: readonly (readonly [string, string])[]): Constant => ({
    kind: "object",
    entries: entries.map(([key, value]) => [key, { kind: "literal", value }]),
  });
  const options: [string, Constant][] = [];
  if (exact) options.push(["exact", { kind: "literal", value: true }]);
  if (onlyIgnore !== undefined) options.push(["onlyIgnore", texts(onlyIgnore)]);
  if (collects) options.push(["collects", { kind: "literal", value: true }]);
  if (paths.length > 0) options.push(["paths", pairs(paths)]);
  if (nested.length > 0) options.push(["nested", pairs(nested)]);
  if (clearable.length > 0) options.push(["clearable", texts(clearable)]);
  if (query) options.push(["query", { kind: "literal", value: true }]);
  if (form !== undefined) options.push(["form", table(form)]);
  if (separators.length > 0) options.push(["separators", table(separators)]);
  const args: Constant[] = [
    texts(keys),
    ...(options.length === 0 ? [] : [{ kind: "object", entries: options } as const]),
  ];
  const found: Code = call(
    names.builtIn("readFields") + (untyped ? "<unknown>" : ""),
    source,
    ...args.map((arg) => names.constant(arg)),
  );
  return keepsData ? call(names.builtIn("keepData"), found, source) : found;
}
