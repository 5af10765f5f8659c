import type { Diagnostic } from "../../model/diagnostic.js";
import type { Absence, Converter } from "../../model/plan.js";
import type { Site } from "../../model/remedy.js";
import { stepsOf } from "../../model/walk.js";
import { listWords } from "../../model/words.js";
import { advise, setOption } from "../messages/remedies.js";
import { diagnosticsOf } from "./diagnostics.js";
import { reachableFrom } from "./graph.js";

/** Without `strictNullChecks`, warns once for each declared converter that turns a declared `null` into a missing key. */
export function checkDroppedNulls(planned: readonly Converter[]): Diagnostic[] {
  const roots: Converter[] = planned.filter(({ role, mapping }) => role === "root" && mapping.isLoose);
  return roots.flatMap((root): Diagnostic[] => {
    const sites: Site[] = reachableFrom([root])
      .flatMap(absencesIn)
      .flatMap(({ dropsNullOf }) => dropsNullOf ?? []);
    const [first] = sites;
    if (first === undefined) return [];
    const paths: string = listWords([...new Set(sites.map(({ path }) => path))], "and");
    return diagnosticsOf([root], () => [
      {
        code: "lost-field",
        severity: "warning",
        message: `a null in ${paths} becomes a missing key, though without strictNullChecks ${root.to.label} could hold it`,
        place: first.place ?? root.mapping.place,
        help: advise`set ${setOption("onNull", "keep")} to copy it, or ${setOption("onNull", "throw")} to confirm that it is dropped`,
        about: { from: first },
        model: root.from.label,
      },
    ]);
  });
}

/** Returns those of its values, and those of the nested targets that it builds from flat fields. */
function absencesIn(converter: Converter): Absence[] {
  const { body } = converter;
  return [
    ...stepsOf(converter).flatMap((step) => (step.kind === "absent" ? step.absence : [])),
    ...(body.kind === "object" ? body.fields : []).flatMap(
      ({ source }) => (source.kind === "group" && source.absence) || [],
    ),
  ];
}
