// A field starts on the shortest way to declare it, and steps towards the old expression whenever that fails.
import {
  type Adoptable,
  type AdoptedField,
  isWritten,
  left,
  NO_MATCH,
  type Outcome,
  type Rung,
  rungOf,
  type Translation,
} from "./candidate.js";

/** A failure, and as much as is known of where it comes from. */
export interface Blame {
  readonly candidate: Adoptable;
  readonly translations: readonly Translation[];
  readonly fields: readonly AdoptedField[];
  /** What becomes of the candidate if there is nothing left to try. */
  readonly outcome: Outcome;
  /** No other way of declaring the fields would mend it. */
  readonly isFinal?: boolean | undefined;
}

/** Where no field is known to be at fault, these kinds of rungs are given up in turn. */
const SUSPECTS: readonly ((rung: Rung) => boolean)[] = [
  (rung): boolean => rung.kind === "tag" && rung.crossesAbsent === true,
  (rung): boolean => rung.kind === "tag" && (rung.delegate !== undefined || rung.suffix !== ""),
  (rung): boolean => rung.kind === "tag" && rung.path.length > 1,
];

/** Takes one step for each failure. A field or a mapper that is blamed twice still takes only one. */
export function stepDown(blames: readonly Blame[]): void {
  const stepped: Set<AdoptedField | Translation> = new Set();
  for (const { candidate, translations, fields, outcome, isFinal } of blames.toSorted(
    (a, b) => b.fields.length - a.fields.length,
  )) {
    const loosens: boolean =
      outcome.status === "differs" && translations.some(({ keepsAbsent, trusts }) => !keepsAbsent && !trusts);
    if (isFinal) candidate.outcome ??= outcome;
    else if (loosens) for (const translation of translations) translation.keepsAbsent = true;
    else if (fields.length > 0) {
      for (const field of fields.filter((one) => !stepped.has(one))) {
        stepped.add(field);
        if (++field.rung >= field.rungs.length) candidate.outcome ??= outcome;
      }
    } else if (!translations.some((one) => stepped.has(one)) && !translations.map(simplify).includes(true))
      candidate.outcome ??= outcome;
    for (const translation of translations) stepped.add(translation);
    // The first failure says most about why nothing is left of a mapper.
    if (!candidate.plan.translations.every(hasMatch)) candidate.outcome ??= outcome;
  }
}

/** Gives up what has come to depend on a candidate that is not adopted, until nothing does. */
export function settleDependencies(all: readonly Adoptable[]): void {
  const byId: Map<string, Adoptable> = new Map(all.map((one) => [one.id, one]));
  const isOpen = (id: string): boolean => byId.has(id) && byId.get(id)?.outcome === undefined;
  const standsIn = (id: string): boolean => {
    const { isBare, translations = [] } = byId.get(id)?.plan ?? {};
    return (
      isOpen(id) &&
      isBare === true &&
      translations.every(({ fields }) => fields.every((field) => rungOf(field).kind !== "stay"))
    );
  };
  for (let isSettled: boolean = false; !isSettled;) {
    isSettled = true;
    for (const candidate of all.filter(({ outcome }) => outcome === undefined)) {
      const { calls, needsCallees, translations } = candidate.plan;
      for (const field of translations.flatMap(({ fields }) => fields)) {
        const rung: Rung = rungOf(field);
        if (rung.kind !== "tag" || rung.delegate === undefined || standsIn(rung.delegate)) continue;
        field.rung++;
        isSettled = false;
      }
      const missing: string | undefined = needsCallees ? calls.find((id) => !isOpen(id)) : undefined;
      if (missing !== undefined)
        candidate.outcome = left("form", `it needs ${byId.get(missing)?.name ?? "another map"}, which is not adopted`);
      else if (!translations.every(hasMatch)) candidate.outcome = NO_MATCH;
      isSettled &&= candidate.outcome === undefined;
    }
  }
}

function hasMatch({ fields }: Translation): boolean {
  return fields.some((field) => field.hasNamesake && isWritten(field));
}

/** Returns false if the mapper is as plain as it gets. */
function simplify(translation: Translation): boolean {
  const { fields, envelope } = translation;
  const suspects = SUSPECTS.map((isSuspect) => ({
    isSuspect,
    own: fields.filter((field) => isSuspect(rungOf(field))),
  })).find(({ own }) => own.length > 0);
  if (envelope !== undefined && suspects?.isSuspect !== SUSPECTS[0]) {
    translation.envelope = undefined;
    const isFlattened = (rung: Rung): boolean => rung.kind === "tag" && rung.isAutomatic && rung.path[0] === envelope;
    for (const field of fields) if (isFlattened(rungOf(field))) field.rung++;
    return true;
  }
  for (const field of suspects?.own ?? []) while (suspects?.isSuspect(rungOf(field))) field.rung++;
  return suspects !== undefined;
}
