// The fields of a reader's target, and the keys under which the data may have them.
import { MISSING, settle, type Target, THROWS, withAbsence } from "../absence.js";
import type { Draw } from "../draw.js";
import type { Link, Spoiled } from "../link.js";

export type Data = Record<string, unknown>;

/** The keys that one or two fields add to the data, and to the result. */
export interface Keys {
  from: Data;
  to: Data;
  spoiled?: Spoiled | undefined;
}

export interface Field {
  text: string;
  /** With a `prefix`, the keys stand flat among those of an outer object. */
  sample(draw: Draw, prefix: string): Keys;
}

export interface Model extends Link {
  /** It is there if every field can be read from flat keys. */
  sampleFlat?: ((draw: Draw, prefix: string) => Keys) | undefined;
}

/** A field's name is two words, as in `pageSize`. */
export type Words = [string, string];

const camel = ([first, second]: Words) => `${first}${second[0]!.toUpperCase()}${second.slice(1)}`;
const spellings = (words: Words) => [camel(words), words.join("_").toUpperCase(), words.join("-")];
const entry = (key: string, value: unknown): Data => (value === MISSING ? {} : { [key]: value });

/** Draws the link's value at the given keys of the data. */
function placed(draw: Draw, link: Link, keys: string[], name: string): Keys {
  const { from, to, spoiled } = link.sample(draw);
  const nest = (value: unknown) => keys.reduceRight((inner, key) => ({ [key]: inner }), value) as Data;
  return {
    from: nest(from),
    to: { [name]: to },
    spoiled: spoiled && { value: nest(spoiled.value), path: [...keys, ...spoiled.path] },
  };
}

export function drawField(models: Draw, words: Words, link: Model, isScalar: boolean): Field {
  const name = camel(words);
  const target: Target = {
    optional: models.oneIn(4),
    null: models.oneIn(4),
    undefined: false,
    default: models.oneIn(4) ? link.constant : undefined,
  };
  const tag = target.default === undefined ? "" : `/** @map default=${JSON.stringify(target.default)} */ `;
  const isRequired = settle(MISSING, target) === THROWS;
  return {
    text: `${tag}${name}${target.optional ? "?" : ""}: ${withAbsence(link.to, target)};`,
    sample(draw, prefix) {
      const key = prefix + draw.pick(spellings(words));
      // A flat object whose keys are all absent would be absent itself.
      if (prefix === "" && !isRequired && draw.oneIn(3)) {
        const absent = draw.pick([MISSING, undefined, null]);
        return { from: entry(key, absent), to: entry(name, settle(absent, target)) };
      }
      if (link.sampleFlat && (prefix !== "" || draw.oneIn(3))) {
        const flat = link.sampleFlat(draw, `${key}_`);
        return { ...flat, to: { [name]: flat.to } };
      }
      const keys = placed(draw, link, isScalar && prefix === "" && draw.oneIn(5) ? words : [key], name);
      const lacks = isScalar && isRequired && prefix === "" && draw.oneIn(5);
      return lacks ? { ...keys, spoiled: { value: {}, path: [name] } } : keys;
    },
  };
}

/** `company.name` and `companyName` could each be read from the key of the other, but a key fills only its own. */
export function twinFields(words: Words, link: Link): Field {
  const [outer, inner, flat] = [...words, camel(words)];
  return {
    text: `${outer}?: { ${inner}: ${link.to} };\n${flat}?: ${link.to};`,
    sample(draw) {
      const nested = placed(draw, link, words, inner);
      const twins = [
        { ...nested, to: { [outer]: nested.to } },
        placed(draw, link, [draw.pick(spellings(words))], flat),
      ];
      return joined(draw, draw.some(0, 2, twins));
    },
  };
}

/** Puts the keys of several fields together, and spoils those of one. */
export function joined(draw: Draw, parts: Keys[]): Keys {
  const chosen = draw.pick(parts.filter(({ spoiled }) => spoiled));
  const merge = (pick: (part: Keys) => unknown): Data => Object.assign({}, ...parts.map(pick));
  return {
    from: merge(({ from }) => from),
    to: merge(({ to }) => to),
    spoiled: chosen?.spoiled && {
      ...chosen.spoiled,
      value: merge((part) => (part === chosen ? part.spoiled!.value : part.from)),
    },
  };
}
