import type { Destination } from "../emit/emit.js";
import { type RunConfig, STDOUT } from "../model/config.js";
import type { Diagnostic } from "../model/diagnostic.js";

/** The compiler always prints these members of a union in the same place. */
const STEADY_MEMBER: RegExp = / \| (?:null|undefined)\b|\b(?:string|number|bigint|boolean|symbol) \| /g;

/** Whether a build of some destinations could give for them what this build has given. */
export function canBeSplit(
  { plugins }: RunConfig,
  destinations: readonly Destination[],
  diagnostics: readonly Diagnostic[],
): boolean {
  const labels: string[] = destinations
    .flatMap(({ converters }) => converters)
    .flatMap(({ role, from, to }) => (role === "root" || role === "slice" ? [] : [from.label, to.label]));
  const sentences: string[] = diagnostics.flatMap(({ message, help, details = [] }) => [
    message,
    help,
    ...details.map(({ text }) => text),
  ]);
  return (
    // Nothing says which files a plug-in's answers depend on.
    plugins === undefined &&
    destinations.every(({ path }) => path !== STDOUT) &&
    diagnostics.every(({ severity, destination }) => severity === "warning" && destination !== undefined) &&
    ![...labels, ...sentences].some(spellsUnion)
  );
}

/** The compiler prints the members of a union in the order in which it first met them, in whichever mapping. */
function spellsUnion(text: string): boolean {
  return text.includes(" | ") && text.replace(STEADY_MEMBER, "").includes(" | ");
}
