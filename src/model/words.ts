import type { KeySpelling } from "./config.js";

export const CONTROLS: RegExp = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** The form in which `createdAt`, `created_at` and `CREATED-AT` are equal. */
export function looseKey(key: string): string {
  return key.normalize("NFC").replace(/[_-]/g, "").toLowerCase();
}

/** The words of a text as one identifier part: `user_dto` and `user-dto` give `UserDto`. */
export function pascalCase(text: string): string {
  const words: string[] = text.match(/(?:(?!_)\p{ID_Continue})+/gu) ?? [];
  return words.map(capitalize).join("");
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** `UserDTOList` gives `user-dto-list`. */
export function kebabCase(name: string): string {
  const spaced: string = name.replace(/(\p{Ll}|\d)(\p{Lu})/gu, "$1-$2").replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1-$2");
  return spaced.replace(/[_$]+/g, "-").toLowerCase();
}

/** Respells the words of a name. A digit stays with the word before it, and a leading `_` or `$` stays in front. */
export function spelled(name: string, spelling: KeySpelling): string {
  const [, lead = "", rest = ""] = /^([_$]*)([^]*)$/.exec(name) ?? [];
  const words: string[] = kebabCase(rest).split("-");
  const joined: Record<KeySpelling, string> = {
    snake_case: words.join("_"),
    "kebab-case": words.join("-"),
    CONSTANT_CASE: words.join("_").toUpperCase(),
    PascalCase: words.map(capitalize).join(""),
    camelCase: words.map((word, at) => (at === 0 ? word : capitalize(word))).join(""),
  };
  return lead + joined[spelling];
}

/** Writes as an escape each character that could end a line, steer a terminal or reorder the text around it. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (found: string): string => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Writes `a, b or c`. Words past `most` are only counted. */
export function listWords(words: readonly string[], conjunction: "and" | "or", most: number = 8): string {
  const shown: string[] = words.length > most ? [...words.slice(0, most), `${words.length - most} more`] : [...words];
  const last: string = shown.pop() ?? "";
  return shown.length === 0 ? last : `${shown.join(", ")} ${conjunction} ${last}`;
}
