// Edits the flags of a `@datamapper` tag.
import type { SettingPath } from "../model/remedy.js";
import { kebabCase } from "../model/words.js";
import { insertion, type SourceText, type Splice } from "./source-text.js";
import type { SettingChange } from "./written.js";

const TAG: string = "@datamapper";

/** Adds a flag at the end of the tag's line. One that the mapping has already is left to the user. */
export function flagEdits(
  source: SourceText,
  offset: number,
  { keys: [key = "", name], isEntry, held }: SettingPath,
  assignment: SettingChange | undefined,
): Splice[] | undefined {
  if (!source.text.startsWith(TAG, offset) || assignment === undefined) return undefined;
  if (isEntry ? key !== "enumMap" : assignment.kind === "value" && held?.length) return undefined;
  const values: (string | boolean)[] =
    assignment.kind === "item"
      ? [...assignment.inherited, assignment.item]
      : [isEntry ? `${name}=${assignment.value}` : assignment.value];
  if (!values.every((value) => /^[\p{L}\d_$][\p{L}\d_$.=-]*$/u.test(String(value)))) return undefined;
  const flag: string = kebabCase(key);
  const words: string[] = values.map((value) =>
    typeof value === "string" ? ` --${flag} ${value}` : ` --${value ? "" : "no-"}${flag}`,
  );
  const [line = ""] = source.text.slice(offset, source.lineEnd(offset)).split("*/");
  return [insertion(offset + line.trimEnd().length, words.join(""))];
}
