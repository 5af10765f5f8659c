import type { Converter } from "../model/plan.js";
import { callsIn, stepsOf } from "../model/walk.js";
import { groupBy } from "../support/collections.js";
import { type Code, separated, js, variable } from "./code.js";
import type { Unit } from "./frame.js";
import { BLANK_LINE, block, call, documented } from "./layout.js";
import { ownTypeArguments, publicParameters, returnType, signature } from "./signature.js";

/** For each `mapper` name, the converters of its mappings and the nested ones that they call. */
export function mapperMembers(converters: readonly Converter[]): Map<string, Converter[]> {
  const declared = groupBy(
    converters.filter(({ role }) => role === "root" || role === "slice"),
    ({ mapping }) => mapping.options.mapper,
  );
  return new Map(
    [...declared].flatMap(([name, roots]): [string, Converter[]][] => {
      if (name === undefined) return [];
      const reached: Set<Converter> = new Set(roots);
      for (const converter of reached) {
        for (const { converter: callee } of callsIn(stepsOf(converter)))
          if (callee.role !== "root") reached.add(callee);
      }
      return [[name, converters.filter((converter) => converter.role !== "helper" && reached.has(converter))]];
    }),
  );
}

export interface Method {
  readonly converter: Converter;
  readonly name: string;
  /** The function's name inside its file. */
  readonly local: string;
}

export function mapperClass(unit: Unit, head: Code, methods: readonly Method[]): Code {
  const written = methods.map(({ converter, name, local }: Method): Code => {
    const parameters = publicParameters(unit, converter);
    const body: Code = js`return ${call(js`${local}${ownTypeArguments(unit, converter)}`, ...parameters.map(([own]) => variable(own)))};`;
    return block(signature(unit, converter, name, parameters, returnType(unit, converter, true), body), [body]);
  });
  return documented(
    ["One method for each converter, for injection and mocking."],
    block(head, [separated(written, BLANK_LINE)]),
  );
}
