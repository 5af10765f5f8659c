import type { MadeSpec } from "../value-spec.js";
import { abandon } from "./failure.js";
import { hashOf } from "./fakes.js";
import { addMethods, defineField } from "./instances.js";
import { packageValue } from "./packages.js";
import type { ObjectSample, Sample } from "./sample.js";
import { sourceTextOf } from "./source-text.js";
import { ORIGINS, type World } from "./world.js";

type Maker = { new (seed: unknown): unknown } & ((seed: unknown) => unknown) &
  Record<string, (seed: unknown) => unknown>;

const DAY: number = 86_400_000;

/** A fresh value, whose classes are those of the world. */
export function valueOfSample(sample: Sample, world: World): unknown {
  if (typeof sample !== "object" || sample === null) return sample;
  switch (sample.kind) {
    case "object":
      return objectOf(sample, world);
    case "date":
      return new Date(sample.time);
    case "list":
      return sample.items.map((item) => valueOfSample(item, world));
    case "set":
      return new Set(sample.items.map((item) => valueOfSample(item, world)));
    case "map":
      return new Map(sample.keys.map((key, at) => [valueOfSample(key, world), valueOfSample(sample.items[at], world)]));
    case "json":
      return (
        JSON.stringify(valueOfSample(sample.value, world), (_, part) =>
          typeof part === "bigint" ? Number(part) : part,
        ) ?? "null"
      );
    case "promise":
      return Promise.resolve(valueOfSample(sample.value, world));
    case "made":
      return sample.spec.from
        ? packageInstance(sample.spec, sample.spec.from, sample.id)
        : platformInstance(sample.spec.name, sample.id);
    case "function": {
      const { id, results, isOpen } = sample;
      const callback = (...given: unknown[]): unknown => {
        // `list.map(callback)` also hands over an index and the list, which `(item) => callback(item)` does not.
        const isFromList: boolean = given.length === 3 && typeof given[1] === "number" && Array.isArray(given[2]);
        const hash: number = hashOf(sourceTextOf(isFromList ? given.slice(0, 1) : given, Infinity), id);
        const result: unknown = valueOfSample(results[hash % results.length], world);
        if (isOpen && typeof result === "string") return `${result}-${hash}`;
        return isOpen && typeof result === "number" ? result + hash : result;
      };
      ORIGINS.set(callback, `callback ${id}`);
      return callback;
    }
  }
}

function objectOf({ spec, keys, items }: ObjectSample, world: World): object {
  const { instanceOf, fields } = spec;
  const made: Record<string, unknown> = instanceOf
    ? Object.create(world.prototypeOf(instanceOf.file, instanceOf.name))
    : {};
  for (let index: number = 0; index < keys.length; index++) {
    const key: string = keys[index] as string;
    const value: unknown = valueOfSample(items[index], world);
    if (instanceOf !== undefined || key === "__proto__") defineField(made, key, value);
    else made[key] = value;
  }
  if (instanceOf !== undefined) addMethods(made, (key) => fields.some((field) => field.key === key));
  return made;
}

function platformInstance(name: string, id: number): unknown {
  const bytes: number[] = [id % 256, 0, 255, (id >> 8) % 256].slice(0, id % 5);
  if (name === "Buffer") return Buffer.from(bytes);
  if (name === "ArrayBuffer") return Uint8Array.from(bytes).buffer;
  const text: string = name === "URL" ? `https://example.com/${id}?q=1` : `a=${id}`;
  return new (Reflect.get(globalThis, name) as Maker)(name.endsWith("Array") ? bytes : text);
}

/** The way that last made an instance, for each spec. */
const ways: WeakMap<MadeSpec, (id: number) => unknown> = new WeakMap();

/** Tries the usual ways to make an amount, an id or a point in time. */
function packageInstance(spec: MadeSpec, { specifier, importer }: NonNullable<MadeSpec["from"]>, id: number): unknown {
  const known: ((id: number) => unknown) | undefined = ways.get(spec);
  if (known !== undefined) return known(id);
  const exports = packageValue(specifier, importer, undefined) as Record<string, Maker | undefined>;
  const maker = (exports[spec.name] ?? packageValue(specifier, importer, "default")) as Maker;
  const instant = (at: number): string => new Date(Date.UTC(2001, 0) + at * (DAY + 1001)).toISOString();
  const candidates: ((at: number) => unknown)[] = [
    (at): unknown => maker["fromISO"]?.(instant(at)),
    (at): unknown => maker["fromDate"]?.(new Date(instant(at))),
    (at): unknown => maker["from"]?.(instant(at)),
    (at): unknown => maker["createFromHexString"]?.(at.toString(16).padStart(24, "0")),
    (at): unknown => maker["fromString"]?.(String(at)),
    (at): unknown => (Reflect.has(Object(maker.prototype), "toFixed") ? new maker(`${at}.25`) : undefined),
    (at): unknown => maker(instant(at)),
  ];
  for (const way of candidates) {
    try {
      if (typeof way(id) !== "object") continue;
      ways.set(spec, way);
      return way(id);
    } catch {
      // The next way may suit the class.
    }
  }
  return abandon("load", `takes a ${spec.name} of "${specifier}", and none could be made`);
}
