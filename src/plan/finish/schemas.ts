import type { Diagnostic } from "../../model/diagnostic.js";
import type { Converter, Traits } from "../../model/plan.js";
import { isGenericMapping } from "../../model/reading.js";
import { schemaNameOf } from "../../model/walk.js";
import { placeRemedy } from "../messages/placing.js";
import { unsetOption } from "../messages/remedies.js";

/** Reports each `schema` that could not stand for its converter, which a framework calls with the data alone. */
export function checkSchemas(traits: ReadonlyMap<Converter, Traits>): Diagnostic[] {
  return [...traits].flatMap(([converter, { context }]): Diagnostic[] => {
    const name: string | undefined = schemaNameOf(converter);
    const [reason, remedy] = name === undefined ? [] : obstacleTo(converter, context.length > 0);
    if (reason === undefined) return [];
    return [
      {
        code: "bad-config",
        severity: "error",
        message: `cannot export the schema ${name}, as ${reason}`,
        place: converter.mapping.place,
        help: `${remedy}, or remove schema`,
        remedies: [placeRemedy(unsetOption("schema"), converter)],
      },
    ];
  });
}

function obstacleTo(
  { from, updates, mapping }: Converter,
  takesContext: boolean,
): [reason: string, remedy: string] | [] {
  const { shape } = from.slot;
  if (shape.kind !== "unknown" || shape.text() === "object")
    return [`its source is ${from.label}, and a schema takes any value`, "map from unknown"];
  if (updates) return ["an update needs a target too", "leave out update"];
  if (!mapping.options.wrapErrors) return ["its issues would have no paths", "leave out wrap-errors: false"];
  if (takesContext || isGenericMapping(mapping))
    return [
      "the converter needs more than the data",
      "give each hidden field a default=, and use no function that takes a context",
    ];
  return [];
}
