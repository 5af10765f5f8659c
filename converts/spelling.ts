type Data = Readonly<Record<string, unknown>>;

/** How data with the keys `found` spells the keys `wanted`. */
interface Spelling {
  readonly wanted: readonly string[];
  readonly found: readonly string[];
  /** The data's key for each wanted one, if it has any; absent where the keys alone do not settle that. */
  readonly sources: readonly (string | undefined)[] | undefined;
  /** Copying this is faster than adding the wanted keys one by one. */
  readonly blank: Data;
}

/** The latest spellings, by the first key wanted. Only keys are kept, and few, as the data chooses them. */
const SPELLINGS: Map<string | undefined, Spelling[]> = /* @__PURE__ */ new Map();
const MAX_SPELLINGS: number = 16;
const MAX_KEYS: number = 256;

/** A key without what its spellings differ in. */
export function loosen(key: string): string {
  return key.replace(/[_-]/g, "").toLowerCase();
}

/** The data's own values under the wanted keys, unless one of them is ambiguous or may be nested. */
export function respell(data: Data, wanted: readonly string[]): Data | undefined {
  const found: string[] = Object.keys(data);
  // A key that is not enumerable counts only as it is spelled.
  if (found.length > MAX_KEYS || Object.getOwnPropertyNames(data).length !== found.length) return undefined;
  const { sources, blank }: Spelling = spellingOf(wanted, found);
  if (sources === undefined) return undefined;
  const fields: Record<string, unknown> = { ...blank };
  for (let at: number = 0; at < wanted.length; at++) {
    const source: string | undefined = sources[at];
    if (source !== undefined) fields[wanted[at] as string] = data[source];
  }
  return fields;
}

function spellingOf(wanted: readonly string[], found: readonly string[]): Spelling {
  const known: Spelling[] = SPELLINGS.get(wanted[0]) ?? [];
  for (const spelling of known) if (isSame(spelling.found, found) && isSame(spelling.wanted, wanted)) return spelling;
  const blank: Data = Object.fromEntries(wanted.map((key: string): [string, undefined] => [key, undefined]));
  const spelling: Spelling = { wanted: [...wanted], found, sources: sourcesOf(wanted, found), blank };
  SPELLINGS.set(wanted[0], [spelling, ...known.slice(0, MAX_SPELLINGS - 1)]);
  return spelling;
}

function sourcesOf(wanted: readonly string[], found: readonly string[]): Spelling["sources"] {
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
