// Spells tags as a user writes them.
import type { TagChange } from "./remedy.js";
import type { Tag } from "./tag.js";
import { quote } from "./type-ref.js";

/** `blank` stands for an option's missing value. A tag would split a key at a space, a dot or a sign, so that is quoted. */
export function tagText({ key = [], option, value }: TagChange, blank: string = "..."): string {
  const head: string =
    typeof key === "string" ? key : key.length === 1 && !isBareKey(key.join()) ? quote(key.join()) : key.join(".");
  return option === undefined ? head : `${head} ${option}=${value ?? blank}`.trimStart();
}

/** Only such keys can be the steps of a path in a tag. */
export function isBareKey(key: string): boolean {
  return /^[\p{ID_Continue}$][\p{ID_Continue}$-]*$/u.test(key);
}

/** The text that is read as this tag. */
export function wholeTagText(tag: Tag): string {
  const key: TagChange["key"] = ({ hidden: "-", whole: ".", spread: "...", field: tag.key } as const)[tag.role];
  const flags = { omitempty: tag.omitEmpty, optional: tag.optional, compact: tag.compact, "as-is": tag.asIs };
  const { funcTo, funcFrom, prefix, epoch, encoding, format, separator, mergeBy } = tag;
  const options = {
    "func-to": funcTo,
    "func-from": funcFrom,
    prefix,
    epoch,
    encoding,
    format,
    separator,
    "merge-by": mergeBy,
  };
  const words: string[] = [
    [tagText({ key: key ?? [] }), ...Object.entries(flags).flatMap(([flag, isSet]) => (isSet ? flag : []))].join(","),
    ...(tag.default ? [`default=${tag.default.text}`] : []),
    ...Object.entries(options).flatMap(([name, value]) =>
      value === undefined ? [] : `${name}=${value.split(".").every(isBareKey) ? value : quote(value)}`,
    ),
  ];
  return words.join(" ").trim();
}
