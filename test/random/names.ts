const words = (text: string) => text.trim().split(/\s+/);

export const PLAIN_FIELDS = words("id name total createdAt userName line2 tags note owner price");

export const AWKWARD_FIELDS = [
  ...words(`__proto__ constructor toString valueOf hasOwnProperty prototype length then toJSON
    class default new delete this null undefined await arguments eval in typeof
    from to value item key error depth seen context target result index field ok
    größe 名前 😀 0 1 42 007 1e3 -1 1.5 2fa $ $ref @odata.id a.b a[0] [] content-type #hash * ... Object Map`),
  "",
  "two words",
  'say "hi"',
  "it's",
  "back\\slash",
  "`${tick}`",
  "*/",
  "line\nbreak",
  "\u2028",
];

/** Names for models and enums: globals, and what generated code imports or declares. */
export const TYPE_NAMES = words(`Map Set Date Record Error Promise Array Object Partial URL String Number Symbol
  Uint8Array NonNullable Extract Exclude Parameters ReturnType Awaited ReadonlyMap TypeError
  ConversionError ConversionResult ItemOf EntryOf from to value item field Größe 型 $ _ T`);

export const FUNCTION_NAMES = words(`field mapArray stringToNumber from to value item key error context depth seen
  result errorAt setField target index größe $ parseInt`);

export const MEMBER_NAMES = words("Active ReadOnly Level2 Größe constructor toString default Null name length valueOf");

export const RECORD_KEYS = ["a", "b", "", "__proto__", "constructor", "toString", "0", "7", "a.b", "x y", "名"];

const RESERVED = new Set(words("class default new delete this null await arguments eval in typeof constructor"));

export const isIdentifier = (name: string) => /^[\p{L}_$][\p{L}\d_$]*$/u.test(name);
export const isParameterName = (name: string) => isIdentifier(name) && !RESERVED.has(name);

/** The form in which loose matching takes two names for one. */
export const folded = (name: string) => name.toLowerCase().replaceAll(/[_-]/g, "");

export function propertyName(name: string, inClass = false): string {
  if (inClass && name === "constructor") return '["constructor"]';
  return isIdentifier(name) || name === "42" ? name : JSON.stringify(name);
}
