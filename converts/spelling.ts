/** ES2020 has no `Object.hasOwn`, which linters ask for where `Object.prototype` is spelled out. */
const OBJECT: object = Object.prototype;

type Data = Readonly<Record<string, unknown>>;

/** What is kept for one list of wanted keys. */
interface Reader {
  readonly wanted: readonly string[];
  readonly View: ViewClass;
  latest: Spelling | undefined;
  spellings: readonly Spelling[];
}

/** How data with the keys `found` spells the wanted keys. */
interface Spelling {
  readonly found: readonly string[];
  /** For each key found, its index among the wanted ones or -1; absent where the keys alone do not settle that. */
  readonly slots: readonly number[] | undefined;
  /** The indexes of the wanted keys that it lacks. */
  readonly absent: readonly number[];
}

/** Shows a list of values under the wanted keys. Storing them under keys that vary would take several times as long. */
type ViewClass = new (values: readonly unknown[]) => object;

const VALUES: unique symbol = /* @__PURE__ */ Symbol("values");

/** The latest readers, by the first key wanted. Only keys are kept, and few, as the data chooses them. */
const READERS: Map<string | undefined, Reader[]> = /* @__PURE__ */ new Map();
const MAX_READERS: number = 64;
const MAX_SPELLINGS: number = 16;
const MAX_KEYS: number = 256;

/** A key without what its spellings differ in. The spaces include a byte order mark and a no-break space. */
export function loosen(key: string): string {
  return key.replace(/[\s_-]/g, "").toLowerCase();
}

/** The data's own values under the wanted keys, unless one of them is ambiguous or may be nested. */
export function respell(data: Data, wanted: readonly string[]): Data | undefined {
  const reader: Reader = readerOf(wanted);
  // Data mostly has the keys that the data before it had.
  const values: unknown[] | undefined = valuesIn(data, reader.latest, wanted.length) ?? valuesAnew(data, reader);
  return values && (new reader.View(values) as Data);
}

/** The wanted values in their order, if the data's own keys are just those of the spelling. */
function valuesIn(data: Data, spelling: Spelling | undefined, count: number): unknown[] | undefined {
  if (spelling?.slots === undefined) return undefined;
  const { found, slots, absent } = spelling;
  // oxlint-disable-next-line unicorn/no-new-array -- faster than growing the array
  const values: unknown[] = new Array<unknown>(count);
  let at: number = 0;
  // Inside `for in`, neither the check for an own key nor the read has to search for the key.
  for (const key in data) {
    if (key !== found[at] || !OBJECT.hasOwnProperty.call(data, key)) return undefined;
    const slot: number = slots[at++] as number;
    if (slot >= 0) values[slot] = data[key];
  }
  // A key that is not enumerable counts only as it is spelled.
  if (at !== found.length || Object.getOwnPropertyNames(data).length !== at) return undefined;
  // A hole would be read from the prototype.
  for (let next: number = 0; next < absent.length; next++) values[absent[next] as number] = undefined;
  return values;
}

function valuesAnew(data: Data, reader: Reader): unknown[] | undefined {
  const found: string[] = Object.keys(data);
  if (found.length > MAX_KEYS) return undefined;
  reader.latest = spellingOf(reader, found);
  return valuesIn(data, reader.latest, reader.wanted.length);
}

function readerOf(wanted: readonly string[]): Reader {
  const known: Reader[] = READERS.get(wanted[0]) ?? [];
  for (const reader of known) if (isSame(reader.wanted, wanted)) return reader;
  const reader: Reader = { wanted: [...wanted], View: viewOf(wanted), latest: undefined, spellings: [] };
  READERS.set(wanted[0], [reader, ...known.slice(0, MAX_READERS - 1)]);
  return reader;
}

function viewOf(wanted: readonly string[]): ViewClass {
  class View {
    declare readonly [VALUES]: readonly unknown[];

    constructor(values: readonly unknown[]) {
      this[VALUES] = values;
    }
  }
  wanted.forEach((key: string, at: number): void => {
    Object.defineProperty(View.prototype, key, {
      configurable: true,
      get(this: View): unknown {
        return this[VALUES][at];
      },
    });
  });
  return View;
}

function spellingOf(reader: Reader, found: readonly string[]): Spelling {
  for (const spelling of reader.spellings) if (isSame(spelling.found, found)) return spelling;
  const sources: (string | undefined)[] | undefined = sourcesOf(reader.wanted, found);
  const spelling: Spelling = {
    found,
    slots: sources && found.map((key: string): number => sources.indexOf(key)),
    absent: sources?.flatMap((key: string | undefined, at: number): number[] => (key === undefined ? [at] : [])) ?? [],
  };
  reader.spellings = [spelling, ...reader.spellings.slice(0, MAX_SPELLINGS - 1)];
  return spelling;
}

/** The data's key for each wanted one, if it has any. */
function sourcesOf(wanted: readonly string[], found: readonly string[]): (string | undefined)[] | undefined {
  const forms: string[] = found.map(loosen);
  const sources: (string | undefined)[] = [];
  for (const key of wanted) {
    if (found.includes(key)) {
      sources.push(key);
      continue;
    }
    const loose: string = loosen(key);
    const at: number = forms.indexOf(loose);
    if (at !== forms.lastIndexOf(loose)) return undefined;
    if (at >= 0 && wanted.some((other: string): boolean => other !== key && loosen(other) === loose)) return undefined;
    if (at < 0 && forms.some((form: string): boolean => loose.startsWith(form))) return undefined;
    sources.push(found[at]);
  }
  return sources;
}

function isSame(one: readonly string[], other: readonly string[]): boolean {
  if (one.length !== other.length) return false;
  for (let at: number = 0; at < one.length; at++) if (one[at] !== other[at]) return false;
  return true;
}
