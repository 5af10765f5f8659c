import { basename, dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { cached, lazy } from "../../support/collections.js";
import { type Hooks, HOOKS, type Link, originName, type Slice, type SliceUnit } from "../protocol.js";
import { abandon } from "./failure.js";
import { hashOf, reseed } from "./fakes.js";
import { deferField, defineField, describeClass, receiverOf } from "./instances.js";
import { loadMetadataSupport, packageValue } from "./packages.js";
import { firstLineOf } from "./source-text.js";

type Bindings = Record<string, unknown>;
type Script = (scope: object, hooks: Hooks) => void;

/** The file and name of each top-level function and class, which are the same in every world. */
export const ORIGINS: WeakMap<object, string> = new WeakMap();

const MOST_SCRIPTS: number = 3000;
const scripts: Map<string, Script> = new Map();

/** One loading of a slice. Each function has its own, so that neither sees what the other has changed. */
export class World {
  readonly #slice: Slice;
  readonly #bindings: Map<number, Bindings> = new Map();
  readonly #values: Map<Link, unknown> = new Map();
  /** The statement under way that must not reach outside the process. */
  #confined: SliceUnit | undefined;

  readonly callable: () => (...given: unknown[]) => unknown = lazy(() => {
    const { entry, member }: Slice = this.#slice;
    const value: unknown = this.#valueOf(entry);
    if (member === undefined) return asFunction(value, undefined);
    const keyIn = (owner: object): string | undefined =>
      [member, `${member} of ${(value as Function).name}`].find((key) => key in owner);
    const own: unknown = Object(value)[keyIn(Object(value)) ?? member];
    const isStatic: boolean = typeof own === "function" && own !== Reflect.get(Function.prototype, member);
    const isOnInstance: boolean = typeof value === "function" && !isStatic;
    const owner: object = isOnInstance ? receiverOf(value as Function) : Object(value);
    return asFunction(Reflect.get(owner, keyIn(owner) ?? member), owner);
  });

  constructor(slice: Slice) {
    this.#slice = slice;
  }

  prototypeOf(file: string, name: string): object {
    return (this.#valueOf(this.#slice.classes.get(originName(file, name)) as Link) as Function).prototype;
  }

  #valueOf(link: Link): unknown {
    switch (link.kind) {
      case "unit":
        return this.#run(link.unit)[link.name];
      case "missing":
        return abandon("load", `cannot be loaded: ${link.reason}`);
      case "package":
        if (!link.isHarmless) this.#refuseIfConfined(`"${link.specifier}"`);
        return cached(this.#values, link, () => packageValue(link.specifier, link.importer, link.name));
      case "namespace":
        return cached(this.#values, link, () => this.#scopeOf(link.members));
      case "json":
        return cached(this.#values, link, (): unknown => {
          const data: Bindings = JSON.parse(link.text);
          return link.name === undefined || link.name === "default" ? data : data[link.name];
        });
    }
  }

  #refuseIfConfined(what: string): void {
    if (this.#confined === undefined) return;
    abandon(
      "load",
      `uses a value that the statement at ${placeOf(this.#confined)} may change, and that one needs ${what}`,
    );
  }

  #scopeOf(links: ReadonlyMap<string, Link>): Bindings {
    const scope: Bindings = Object.create(null);
    for (const [name, link] of links) {
      const set = (value: unknown): void => void (link.kind === "unit" && (this.#run(link.unit)[link.name] = value));
      Object.defineProperty(scope, name, { get: () => this.#valueOf(link), set, enumerable: true });
    }
    return scope;
  }

  #run(index: number): Bindings {
    const known: Bindings | undefined = this.#bindings.get(index);
    if (known !== undefined) return known;
    const unit: SliceUnit = this.#slice.units[index] as SliceUnit;
    return this.#loading(unit, (): Bindings => {
      if ([...unit.links.values()].some((link) => link.kind === "package" && link.isHarmless))
        loadMetadataSupport(unit.file);
      scriptOf(unit)(this.#surroundingsOf(unit), this.#hooksOf(unit, index));
      const bindings: Bindings = this.#bindings.get(index) ?? {};
      for (const name of unit.names) {
        const value: unknown = bindings[name];
        if (typeof value === "function" && !ORIGINS.has(value) && value.name === name)
          ORIGINS.set(value, originName(unit.file, name));
      }
      this.#applyEffects(unit, bindings);
      return bindings;
    });
  }

  /** Runs code that the project would run as it loads, so that what it throws is no result of the function. */
  #loading<T>(unit: SliceUnit, load: () => T): T {
    // The moment at which a declaration is first read must not change its value, or that of the call under way.
    const seed: number = reseed(hashOf(unit.names.join(), 1));
    try {
      return load();
    } catch (error: unknown) {
      return abandon("load", `cannot be loaded, as ${placeOf(unit)} throws ${firstLineOf(error)}`);
    } finally {
      reseed(seed);
    }
  }

  #applyEffects({ names, effects }: SliceUnit, bindings: Bindings): void {
    const isMutable: boolean = names.some((name) => typeof bindings[name] === "object" && bindings[name] !== null);
    for (const { unit, isCertain, isConfined } of effects) {
      if (!isCertain && !isMutable) continue;
      const outer: SliceUnit | undefined = this.#confined;
      if (isConfined) this.#confined = this.#slice.units[unit];
      try {
        this.#run(unit);
      } finally {
        this.#confined = outer;
      }
    }
  }

  /** The names that a unit finds outside itself, before the globals. */
  #surroundingsOf({ file, links }: SliceUnit): Bindings {
    const given: Bindings = {
      __filename: file,
      __dirname: dirname(file),
      require: (specifier: string): unknown => {
        this.#refuseIfConfined(`"${specifier}"`);
        if (specifier.startsWith("."))
          abandon("load", `loads "${specifier}" as it runs, which would load that file whole`);
        return packageValue(specifier, file, undefined);
      },
    };
    return Object.setPrototypeOf(this.#scopeOf(links), Object.setPrototypeOf(given, null));
  }

  #hooksOf(unit: SliceUnit, index: number): Hooks {
    const { file }: SliceUnit = unit;
    return {
      get meta(): object {
        return { url: pathToFileURL(file).href, filename: file, dirname: dirname(file), env: process.env };
      },
      declare: (bindings) => void this.#bindings.set(index, bindings as Bindings),
      describe: describeClass,
      hide: defineField,
      defer: (owner, key, valueOf) => deferField(owner, key, () => this.#loading(unit, valueOf)),
      dropped: (name) => abandon("load", `reaches the member ${name} in a way that cannot be seen in its code`),
    };
  }
}

function asFunction(value: unknown, owner: object | undefined): (...given: unknown[]) => unknown {
  return typeof value === "function" ? value.bind(owner) : abandon("load", "is not a function when it is loaded");
}

function placeOf({ file, line }: SliceUnit): string {
  return `${basename(file)}:${line}`;
}

/** `with` turns each read of an outer name into a call of its getter, so that nothing loads before it is needed. */
function scriptOf({ names, code }: SliceUnit): Script {
  if (scripts.size > MOST_SCRIPTS) scripts.clear();
  const accessors: string[] = names.map(
    (name) => `get ${name}() { return ${name}; }, set ${name}($$) { ${name} = $$; }`,
  );
  const body: string = `"use strict"; ${HOOKS}.declare({ ${accessors.join(", ")} });\n${code}\n`;
  return cached(
    scripts,
    body,
    () => new Function("$$scope", "$$hooks", `with ($$scope) (function (${HOOKS}) { ${body} })($$hooks);`) as Script,
  );
}
