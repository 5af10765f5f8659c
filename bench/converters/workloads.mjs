// The models that every contender converts, and seeded inputs for them.

/** @typedef {keyof typeof KINDS} Kind */
/** @typedef {{ from: string, to: string, kind: Kind, items?: undefined }} Scalar */
/** @typedef {Scalar | { from: string, to: string, kind?: undefined, items: Model }} Field */
/** @typedef {{ name: string, fields: Field[] }} Model */
/** @typedef {{ id: string, title: string, models: Model[], inputs: number, limit?: number, untyped?: boolean }} Workload */
/** @typedef {{ id: string, title: string, inputs: number, sample: () => object }} OwnWorkload */

let seed = 1;
/** @type {(limit: number) => number} */
const below = (limit) => Math.floor(((seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647) * limit);
/** @type {() => Date} */
const date = () => new Date(below(2e12));
/** Database ids of 1 to 18 digits. @type {() => bigint} */
const id = () => (BigInt(below(1e9)) * 1_000_000_000n + BigInt(below(1e9))) / 10n ** BigInt(below(18));

/** The two types of a field, the plain code that converts it, and a source value. */
export const KINDS = {
  string: { from: "string", to: "string", plain: "$", sample: () => `name ${below(1e6)}` },
  number: { from: "number", to: "number", plain: "$", sample: () => below(1e6) },
  boolean: { from: "boolean", to: "boolean", plain: "$", sample: () => below(2) === 0 },
  parseDate: { from: "string", to: "Date", plain: "new Date($)", sample: () => date().toISOString() },
  printDate: { from: "Date", to: "string", plain: "$.toISOString()", sample: date },
  parseNumber: { from: "string", to: "number", plain: "Number($)", sample: () => (below(1e6) / 100).toFixed(2) },
  printNumber: { from: "number", to: "string", plain: "String($)", sample: () => below(1e6) / 100 },
  parseBigint: { from: "string", to: "bigint", plain: "BigInt($)", sample: () => String(id()) },
  printBigint: { from: "bigint", to: "string", plain: "String($)", sample: id },
};

/** A model of `count` renamed fields, whose kinds repeat. @type {(name: string, count: number, kinds: Kind[]) => Model} */
const model = (name, count, kinds) => ({
  name,
  fields: Array.from({ length: count }, (_, at) => ({
    from: `${name.toLowerCase()}_field_${at}`,
    to: `${name.toLowerCase()}Field${at}`,
    kind: kinds[at % kinds.length],
  })),
});

/** @type {(name: string) => Model} */
const order = (name) => {
  const items = model(`${name}Line`, 3, ["string", "number", "parseNumber"]);
  return { name, fields: [...model(name, 2, ["number", "string"]).fields, { from: "lines", to: "lines", items }] };
};

/** @type {Kind[]} */
const PLAIN = ["string", "number", "boolean"];
/** @type {Kind[]} */
const TEXT = ["parseDate", "printDate", "parseNumber", "printNumber", "parseBigint", "printBigint"];
const body = model("Body", 10, [...PLAIN, "parseDate", "parseNumber"]);
const sameKeys = { ...body, fields: body.fields.map((field) => ({ ...field, from: field.to })) };
const orders = Array.from({ length: 150 }, (_, at) => order(`Order${at}`));

/** There are enough inputs that V8's cache of printed numbers cannot hold them all. @type {Workload[]} */
export const WORKLOADS = [
  { id: "flat", title: "Flat, 10 renamed fields", models: [model("Flat", 10, PLAIN)], inputs: 1024, limit: 1.1 },
  {
    id: "text",
    title: "Dates, numbers, bigint and text",
    models: [model("Text", 6, TEXT)],
    inputs: 16_384,
    limit: 0.5,
  },
  { id: "order", title: "Order with 20 lines", models: [order("Order")], inputs: 1024, limit: 0.7 },
  { id: "wide", title: "60 fields", models: [model("Wide", 60, [...PLAIN, ...PLAIN, ...TEXT])], inputs: 2048 },
  { id: "many", title: "300 converters in use", models: orders, inputs: 1200 },
  { id: "unknown", title: "From unknown", models: [sameKeys], inputs: 1024, untyped: true },
  { id: "respelled", title: "From unknown, keys respelled", models: [body], inputs: 1024, untyped: true },
];

/** Compares ways to declare a mapping, not libraries; mapper.mjs has its models. @type {OwnWorkload} */
export const MAPPER = {
  id: "mapper",
  title: "A computed field and a path",
  inputs: 1024,
  sample: () => ({
    id: KINDS.number.sample(),
    first_name: KINDS.string.sample(),
    last_name: KINDS.string.sample(),
    email: KINDS.string.sample(),
    active: KINDS.boolean.sample(),
    address: { city: KINDS.string.sample() },
  }),
};

/** One value in eight is null, whatever its type says. @type {(value: unknown) => unknown} */
const orNull = (value) => (below(8) === 0 ? null : value);
const { string, number, boolean } = KINDS;

/** Only hand-written code does what these settings do; loose.mjs has their models. @type {OwnWorkload[]} */
export const LOOSE = [
  {
    id: "kept",
    title: "Nulls kept, with nested models",
    inputs: 1024,
    sample: () => ({
      id: number.sample(),
      name: string.sample(),
      email: orNull(string.sample()),
      active: boolean.sample(),
      team: orNull({ id: number.sample(), name: string.sample(), budget: number.sample() }),
      badges: orNull(
        Array.from({ length: below(6) }, () => ({ code: string.sample(), level: number.sample(), issuer: "club" })),
      ),
      home: orNull({ city: string.sample() }),
      locale: orNull("nb"),
    }),
  },
  {
    id: "trusted",
    title: "A trusted row, keys respelled",
    inputs: 1024,
    sample: () => ({
      id: number.sample(),
      display_name: string.sample(),
      target_url: string.sample(),
      is_enabled: boolean.sample(),
      created_at: date(),
      retry_policy: { attempts: below(5) },
      last_error: orNull(string.sample()),
      event_names: orNull([string.sample()]),
    }),
  },
];

/** @type {(model: Model) => object} */
export const sampleOf = ({ fields }) => {
  // Built key by key, a wide object would become a hash table, which parsed data is not.
  const row = JSON.parse(`{${fields.map(({ from }) => `"${from}":null`)}}`);
  for (const { from, kind, items } of fields)
    row[from] = items ? Array.from({ length: 20 }, () => sampleOf(items)) : KINDS[kind].sample();
  return row;
};

/** The models with those nested in them, inner ones first. @type {(models: Model[]) => Model[]} */
export const withNested = (models) =>
  models.flatMap((outer) => [...withNested(outer.fields.flatMap(({ items }) => items ?? [])), outer]);
