// Each case has one diagnostic. It names the fix by the start of its title, and marks what that changes.
export type Cases = Record<string, readonly [title: string, marked: string]>;

export const MODELS = `export interface Row { id: number; email: string }
export interface Card { id: string; emial: string }
export interface Same { id: string; email: string }
export interface Maybe { id: number | null; email: string }
export interface Loose { id: string; emial?: string }
export interface Event { /** @map at,omitempty */ when: Date }
export interface Stamp { at: number }
export interface Outer { id: number; row: Inner }
export interface Deck { id: number; row: Sleeve }
export interface Inner { id: number; email: string }
export interface Sleeve { id: number; emial: string }
export interface Door { state: "open" | "shut" }
export interface Gate { state: "open" | "closed" }
`;

export const SHARED = `export const base = { fields: { id: "id" } } as const;
export const plain = { deepCopy: true } as const;
export const ids = ["id"] as const;
`;

const ENTRY = "Set the fields entry";
const card = (value: string) => `export const a = ${value} satisfies Mapper<m.Row, m.Card>;`;
const of = (models: string, value: string) => `export const a = ${value} satisfies Mapper<${models}>;`;

export const MAPPERS: Cases = {
  "an empty literal": [ENTRY, card(`{« fields: { emial: "email" } »}`)],
  "a default export": [
    ENTRY,
    `export default ({ name: "b"«, fields: { emial: "email" }» } satisfies Mapper<m.Row, m.Card>);`,
  ],
  "lines with a trailing comma": [
    ENTRY,
    card(`{\n\tfields: {\n\t\tid: "id", // Kept.\n«\t\temial: "email",\n»\t},\n}`),
  ],
  "lines without one": [ENTRY, card(`{\n    name: "b"«,» // Kept.\n«    fields: { emial: "email" }\n»}`)],
  "only a comment": [ENTRY, card(`{\n  // Kept.\n«  fields: { emial: "email" }\n»}`)],
  "a wrong entry": [ENTRY, of("m.Row, m.Loose", `{ fields: { emial: '‹emaul›«email»,omitempty' } }`)],
  "a spread that has entries": [
    ENTRY,
    card(`{ ...s.base, ...s.plain«, fields: { ...s.base.fields, emial: "email" }» }`),
  ],
  "a spread that has none": [ENTRY, card(`{ ...s.plain«, fields: { emial: "email" }» }`)],
  "entries in a constant": [ENTRY, card(`{ fields: «{ ...»s.base.fields«, emial: "email" }» }`)],
  "a shorthand": [
    ENTRY,
    `const fields = { id: "id" } as const;\n${card(`{ fields«: { ...fields, emial: "email" }» }`)}`,
  ],
  "the way back": [
    ENTRY,
    of("m.Loose, m.Row", `{ fields: { email: () => "" }, inverse: ‹true›«{ fields: { emial: "email" } }» }`),
  ],
  "a nested model": [ENTRY, of("m.Outer, m.Deck", `{« fields: { "row.emial": "email" } »}`)],
  "the model's own tag": [
    ENTRY,
    of("m.Stamp, m.Event", `{ onNull: "throw"«, fields: { when: "at,omitempty epoch=seconds" }» }`),
  ],
  "a function": [
    ENTRY,
    of("m.Stamp, m.Event", `{ fields: { when: «{ value: »(from) => from.at«, tag: "epoch=seconds" }» } }`),
  ],
  "a new option": ["Set onNull to throw", of("m.Maybe, m.Same", `{« onNull: "throw" »}`)],
  "a written option": ["Set onNull to zero", of("m.Maybe, m.Same", `{ onNull: "‹refuse›«zero»" }`)],
  "enum members": ["Pair", of("m.Door, m.Gate", `{« enumMap: { shut: "closed" } »}`)],
  "a list": ["Add email", of("m.Row, m.Same", `{ onlyFields: ["id"«, "email"»] }`)],
  "a list in a constant": ["Add email", of("m.Row, m.Same", `{ onlyFields: «[...»s.ids«, "email"]» }`)],
  "a misspelled entry": ["Change", of("m.Row, m.Same", `{ fields: { ‹emial›«email»: "email" } }`)],
  "a misspelled item": ["Change", of("m.Row, m.Loose", `{ ignoreFields: ["‹emal›«email»", "emial"] }`)],
  "a misspelled key": ["Change", of("m.Row, m.Same", `{ ‹deepCpy›«deepCopy»: true }`)],
  "a misspelled option of an entry": [
    "Change",
    of("m.Stamp, m.Event", `{ fields: { when: "at ‹epoc›«epoch»=seconds" } }`),
  ],
  "an unused option": ["Remove", of("m.Row, m.Same", `{\n  name: "b",\n‹  epoch: "seconds",\n›  // Kept.\n}`)],
  "an unused last option": ["Remove", of("m.Row, m.Same", `{ name: "b"‹, epoch: "seconds"› }`)],
  "an unused option of an entry": [ENTRY, of("m.Row, m.Same", `{ fields: { id: "id‹ epoch=seconds›" } }`)],
};

const TAG = "Tag";
const target = (body: string, head = "interface") => `export ${head} To {${body}}`;

/** The model `To` is made from `Row`. */
export const TAGS: Cases = {
  "a field on its own line": [
    TAG,
    target(`\n\tid: string;\n\t// Kept.\n«\t/** @map email */\n»\treadonly emial: string;\n`),
  ],
  "a field among others": [TAG, target(` id: string; «/** @map email */ »emial: string `)],
  "a doc comment of one line": [TAG, target(`\n  /** Kept. «@map email »*/\n  emial: string;\n`)],
  "a doc comment of several": [TAG, target(`\n  /**\n   * Kept.\n«   * @map email\n»   */\n  emial: string;\n`)],
  "a directive": [TAG, target(`\n  // eslint-disable-next-line\n  «/** @map email */ »emial: string;\n`)],
  "a tag with a wrong key": [
    TAG,
    target(`\n  to?: string; // @map ‹emial›«email»,omitempty Kept. @see Row\n  id: string;\n`),
  ],
  "a tag without a key": [TAG, target(` /** @map« email» */ emial: string `)],
  "a parameter": [
    TAG,
    target(` constructor(public id: string, «/** @map email */ »public emial: string) {} `, "class"),
  ],
  "a decorator's text": [TAG, target(` @map('‹emial›«email»') to!: string `, "class")],
  "a decorator's options": [
    TAG,
    target(` @map({ omitempty: true«, name: "email"» }) emial?: string; id!: string `, "class"),
  ],
  "an empty decorator": [TAG, target(` @map(«"email"») emial!: string `, "class")],
  "a misspelled dash": ["Change", target(` id: string; /** @map‹: "-"›« -» */ email?: string `)],
  "a missing comma": ["Change", target(` id: string; /** @map email‹ ›«,»omitempty */ email?: string `)],
};

const HEAD = "defaults: { destination: out.ts }\noptions:\n";

export const CONFIGS: Cases = {
  "flow style": [ENTRY, `${HEAD}  - { from: Row, to: «{ name: »Card«, fields: { emial: email } }» } # Kept.\n`],
  "block style": [
    ENTRY,
    `${HEAD}  - from: Row\n    to:«\n      name:» Card # Kept.«\n      fields:\n        emial: email»\n    # Kept.\n    name: a`,
  ],
  "block entries": [
    ENTRY,
    `${HEAD}- from: Row\n  to:\n      name: Card\n      fields:\n          id: id # Kept.«\n          emial: email»\n`,
  ],
  "empty entries": [
    ENTRY,
    `${HEAD}  - from: Row\n    to:\n      fields:« { emial: email }» # Kept.\n      name: Card\n`,
  ],
  "a written option": ["Set on-null to zero", `${HEAD}  - { from: Maybe, to: Same, onNull: '‹refuse›«zero»' }\n`],
  "an alias of entries": [
    ENTRY,
    `${HEAD}  - { from: Row, to: { name: Same, fields: &f { id: id } } }\n  - { from: Row, to: { name: Card, fields: «{ <<: »*f«, emial: email }» } }\n`,
  ],
  "shared entries": [
    ENTRY,
    `${HEAD}  - from: Row\n    to:\n      name: Card\n      fields:«\n        <<:» &f\n«  »        id: id # Kept.«\n        emial: email»\n  - { from: Row, to: { name: Same, fields: *f } }\n`,
  ],
  "a shared mapping": [
    "Set on-null to throw",
    `${HEAD}  - «<<: »&m\n«  »    from: Maybe\n«  »    to: Same«\n    on-null: throw»\n  - { <<: *m, from: Row }\n`,
  ],
  "a merged model": [
    ENTRY,
    `${HEAD}  - &m { from: Card, to: { name: Card, fields: { id: id } } }\n  - <<: *m\n    from: Row«\n    to: { name: Card, fields: { id: id, emial: email } }»\n`,
  ],
  "a shared value": [
    "Set on-null to zero",
    `${HEAD}  - { from: Maybe, to: Same, on-null: ‹&p refuse›«zero» }\n  - { from: Row, to: Same, on-null: ‹*p›«&p refuse» }\n`,
  ],
  "a block list": [
    "Add email",
    `${HEAD}  - from: Row\n    to: Same\n    only-fields:\n      - id # Kept.«\n      - email»\n`,
  ],
  "an inherited list": [
    "Add email",
    `defaults: { destination: out.ts, only-fields: [id] }\noptions:\n  - { from: Row, to: Same«, only-fields: [id, email]» }\n`,
  ],
  "enum members": ["Pair", `${HEAD}  - { from: Door, to: Gate«, enum-map: { shut: closed }» }\n`],
  "an unknown key": ["Change", `${HEAD}  - { from: Row, to: Same, ‹deep-cpy›«deep-copy»: true }\n`],
  "a misspelled model": ["Change", `${HEAD}  - { from: Row, to: { name: ‹Sme›«Same» } }\n`],
  "an unused first option": ["Remove", `${HEAD}  - ‹epoch: seconds\n    ›from: Row\n    to: Same\n`],
  "an item that names nothing": [
    "Remove",
    `${HEAD}  - from: Row\n    to: Same\n    ignore-fields:\n      ‹- password›«[]»\n`,
  ],
  "a JSON config": [
    ENTRY,
    `{\n  // Kept.\n  "options": [{ "from": "Row", "to": «{ "name": »"Card"«, "fields": { "emial": "email" } }» }]\n}\n`,
  ],
};
