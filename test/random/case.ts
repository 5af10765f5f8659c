import fc from "fast-check";
import type { Count } from "./checks.js";
import { Draw } from "./draw.js";
import type { Both } from "./link.js";

/** A small project, and what has to hold for the code that is generated from it. */
export interface Case {
  /** The name under which it is counted. */
  kind: string;
  /** The text of its one file of models. */
  source: string;
  config: Record<string, unknown>;
  /** Its file of models declares mappers, and then its config may list no mapping. */
  hasMappers?: boolean;
  /** The text of a plug-in's module. Its rules are asked about the other cases of the project too. */
  plugin?: string | undefined;
  /** A name that only this case has, by which a diagnostic without a place is traced to it. */
  ownName?: string;
  /** The codes of the errors with which it may be refused. */
  refusals: readonly string[];
  /** Throws a Violation for the first property that is broken. */
  check(generated: Generated, count: Count): Promise<void>;
}

export interface Generated {
  /** The exports of the models' file. */
  declared: Record<string, any>;
  converters: Record<string, any>;
  warnings: readonly { code: string; message: string }[];
}

/** What may be said of models that are valid TypeScript with valid tags. */
export const REFUSALS =
  "no-conversion unmapped-target unmapped-member ambiguous-field ambiguous-function cannot-construct".split(" ");

export const MODELS = "./models.ts";

/** One entry of a config's `options`. `sides` holds further keys of `from` and `to`. */
export function mapping(names: Both<string>, options: object, sides: Partial<Both<object>> = {}) {
  return {
    from: { name: names.from, source: MODELS, ...sides.from },
    to: { name: names.to, source: MODELS, ...sides.to },
    destination: "out.ts",
    ...options,
  };
}

export function drawCases(seed: number, count: number, drawCase: (draw: Draw) => Case): Case[] {
  return fc
    .sample(fc.nat(), { seed, numRuns: count, unbiased: true })
    .map((each) => drawCase(new Draw(each, {}, false)));
}
