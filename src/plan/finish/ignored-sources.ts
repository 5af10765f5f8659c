import type { Diagnostic } from "../../model/diagnostic.js";
import type { Conversion, Converter, FieldPlan, ObjectBody, Traits } from "../../model/plan.js";
import type { Shape } from "../../model/shape.js";
import { firstStepOf } from "../../model/walk.js";
import { pairKey } from "../core/job.js";
import { printFinding } from "../messages/printers.js";
import { advise, setTo } from "../messages/remedies.js";
import { calleesOf } from "./graph.js";

/** Advises of each converter that takes nothing from a source that holds data, unless a warning has said as much. */
export function checkIgnoredSources(
  planned: readonly Converter[],
  traits: ReadonlyMap<Converter, Traits>,
): Diagnostic[] {
  const pairOf = ({ from, to }: Converter): string => pairKey(from.slot.shape, to.slot.shape);
  const told: Set<string> = new Set(
    planned.filter(({ diagnostics }) => diagnostics.some(({ code }) => code === "unmapped-source")).map(pairOf),
  );
  const converters: Converter[] = [...traits.keys()];
  // A case of a switch goes on with a value whose discriminant has been read, and is no function in its own right.
  const isCaseOf = (caller: Converter, callee: Converter): boolean =>
    callee.role === "helper" &&
    (callee.from.slot.shape.id === caller.from.slot.shape.id || traits.get(callee)?.callers === 1);
  const cases: Set<Converter> = new Set(
    converters
      .filter(({ body }) => body.kind === "choice" && body.variants !== undefined)
      .flatMap((caller) => calleesOf(caller).filter((callee) => isCaseOf(caller, callee))),
  );
  return converters
    .filter((converter) => ignoresSource(converter) && !told.has(pairOf(converter)) && !cases.has(converter))
    .map(({ from, to, mapping, inverse }): Diagnostic =>
      printFinding(
        {
          code: "advice",
          severity: "warning",
          message: `nothing of ${from.label} goes to ${to.slot.shape.text()}, so every value of it gives the same result`,
          place: from.slot.shape.place() ?? mapping.place,
          help: advise`convert it with a function of your own, or ${setTo("unmappedSource", "ignore")} if that is what you mean`,
          model: from.label,
        },
        { mapping, inverse },
      ),
    );
}

export function ignoresSource({ body, hook, from, mapping }: Converter): boolean {
  // A group is a part of its caller's result, and what it leaves is the caller's to read.
  if (body.kind !== "object" || body.isGroup || mapping.options.unmappedSource === "ignore") return false;
  const isHooked: boolean = hook !== undefined && hook.fn.parameterCount > 1;
  return !isHooked && !body.fields.some(readsSource) && holdsData(from.slot.shape, body);
}

function readsSource({ source, conversion }: FieldPlan): boolean {
  if (source.kind === "none" || source.kind === "caller") return false;
  const first: Conversion = firstStepOf(conversion);
  if (first.kind === "function") return first.args?.length !== 0;
  const body = first.kind === "converter" ? first.converter.body : undefined;
  return body?.kind === "object" && body.isGroup ? body.fields.some(readsSource) : true;
}

/** Constants hold no data, and hidden fields are left out on request. What only methods can reach is data too. */
function holdsData(shape: Shape, { unused }: ObjectBody): boolean {
  if (shape.kind !== "object" || unused.length > 0) return unused.length > 0;
  const { fields, privateFields = [] } = shape.members();
  return (
    fields.every(({ read }) => read === "method") &&
    (fields.length + privateFields.length > 0 || shape.iterated?.() !== undefined)
  );
}
