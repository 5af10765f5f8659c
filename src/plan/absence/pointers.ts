import { absenceKey } from "../../model/identity.js";
import type { Absence, Conversion, Converter, AbsentOutcome } from "../../model/plan.js";
import { hasOutcome } from "../../model/walk.js";
import { NULL, UNDEFINED } from "../core/constants.js";
import type { Job } from "../core/job.js";
import { sequence } from "../functions/functions.js";

/** With `with-pointers`, a nested converter takes and returns its field's nullability. */
export class Pointers {
  readonly #wrappers: Map<Converter, Converter> = new Map();

  /** Moves the null check of a field into a converter that takes the nested one's place as the export. */
  move(job: Job, conversion: Conversion): Conversion {
    if (conversion.kind === "problem" && conversion.inner !== undefined)
      return { ...conversion, inner: this.move(job, conversion.inner) };
    if (conversion.kind === "kept") return { ...conversion, present: this.#declared(job, conversion.present) };
    if (conversion.kind !== "absent" || conversion.present.kind !== "converter") return conversion;
    const { absence, present } = conversion;
    const nested: Converter = present.converter;
    const isPlain = (outcome: AbsentOutcome | undefined): boolean =>
      outcome === undefined ||
      [NULL, UNDEFINED, "omit", "throw"].some((plain) => plain === outcome || plain === outcome.kind);
    const isExported: boolean = nested.role === "nested" || this.#wrappers.has(nested);
    if (
      !isExported ||
      absence.isPrecaution ||
      absence.empties.length > 0 ||
      !isPlain(absence.onNull) ||
      !isPlain(absence.onUndefined)
    )
      return conversion;

    const returned = (outcome: AbsentOutcome | undefined): AbsentOutcome | undefined =>
      outcome?.kind === "omit" ? UNDEFINED : outcome;
    const own: Absence = { onNull: returned(absence.onNull), onUndefined: returned(absence.onUndefined), empties: [] };
    const wrapper: Converter = this.#wrappers.get(nested) ?? {
      ...nested,
      from: { ...nested.from, slot: job.from.slot },
      to: {
        ...nested.to,
        slot: { ...job.to.slot, undefinable: own.onNull === UNDEFINED || own.onUndefined === UNDEFINED },
      },
      absence: own,
      body: { kind: "value", conversion: present },
      diagnostics: [],
    };
    // One name has one signature, so a field of another nullability keeps its check.
    if (absenceKey(wrapper.absence) !== absenceKey(own) || wrapper.to.slot.nullable !== job.to.slot.nullable)
      return conversion;
    this.#wrappers.set(nested, wrapper);
    nested.role = "helper";
    const omitted: Conversion = {
      kind: "absent",
      absence: { onUndefined: { kind: "omit" }, empties: [], exact: true },
      present: { kind: "assign" },
    };
    return sequence(
      { kind: "converter", converter: wrapper },
      hasOutcome(absence, "omit") ? omitted : { kind: "assign" },
    );
  }

  /** Under `on-null: keep`, the export still takes the absent values that both fields declare. */
  #declared(job: Job, present: Conversion): Conversion {
    const [from, to] = [job.from.slot, job.to.slot];
    const isShared: boolean = (to.nullable || !from.nullable) && (to.undefinable || !from.undefinable);
    if (!isShared || !(from.nullable || from.undefinable)) return present;
    const [onNull, onUndefined] = [from.nullable ? NULL : undefined, from.undefinable ? UNDEFINED : undefined];
    const moved: Conversion = this.move(job, {
      kind: "absent",
      absence: { onNull, onUndefined, empties: [] },
      present,
    });
    return moved.kind === "absent" ? present : moved;
  }
}
