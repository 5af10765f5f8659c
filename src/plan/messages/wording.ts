// A mapping is declared by tags and options, or as a mapper in code. A remedy is written in the same way.
import type { Detail, Diagnostic, Place } from "../../model/diagnostic.js";
import type { Converter } from "../../model/plan.js";
import { propertyName, quote } from "../../model/type-ref.js";
import { kebabCase } from "../../model/words.js";
import type { Scope, Side } from "../core/job.js";
import { OPTION_KEYS } from "../scope/scope-key.js";

/** One step of a path: `.name`, `["content-type"]`, or `[]` for the items of a list. */
const STEP: RegExp = /\.[\p{ID_Continue}$]+|\["(?:[^"\\]|\\.)*"\]|\[\]/gu;

/** Says how to compute a target field that has no source. */
export function computeRemedy(scope: Scope, to: Side): string {
  const entry: string | undefined = functionEntry(scope, to);
  if (entry !== undefined) return `add ${entry} to compute it`;
  return scope.mapping.config.declaration === undefined
    ? `compute it with /** @${scope.to.tagName} . func-from=name */`
    : "compute it in a mapper for the nested pair";
}

/** Returns the entry with which the scope's mapper would compute this field. The items of a list can have none. */
export function functionEntry({ mapping, inverse, from, to }: Scope, { path }: Side): string | undefined {
  const steps: string[] = path.startsWith(to.label) ? (path.slice(to.label.length).match(STEP) ?? []) : [];
  const key: string | undefined =
    to.label + steps.join("") === path && !steps.includes("[]") ? keyOf(steps) : undefined;
  if (mapping.config.declaration === undefined || key === undefined) return undefined;
  if (to.slot.shape.kind === "record") return undefined;
  const declared = inverse ? undefined : mapping.signature?.parameters.map(({ symbol }) => symbol.exported);
  const parameters: string = declared?.join(", ") ?? parameterName(from.name);
  return fieldsText(inverse, key, `(${parameters}) => ...`);
}

/** Points a diagnostic of a mapper's converter into the mapper's file, and rewrites its remedy as keys of that mapper. */
export function inMapperWords(diagnostic: Diagnostic, { mapping, inverse }: Converter): Diagnostic {
  const { declaration } = mapping.config;
  if (declaration === undefined || diagnostic.code === "broken-source" || diagnostic.code === "limit")
    return diagnostic;
  const [from, to] = inverse ? [mapping.to, mapping.from] : [mapping.from, mapping.to];
  const [source, target] = [from, to].map(({ label }) => pathAfter(label, diagnostic.message));
  const entryFor = (tag: string, isOnSource: boolean): string => {
    const path: string = (isOnSource ? source : target) ?? "field";
    if (!isOnSource) return fieldsText(inverse, path, quote(tag));
    return inverse ? fieldsText(false, path, quote(tag)) : `from: { ${fieldsText(false, path, quote(tag))} }`;
  };
  const isAboutSource: boolean = ["unmapped-source", "exposed-field"].includes(diagnostic.code) || target === undefined;
  const help: string = camelCaseOptions(diagnostic.help)
    .replace(/\/\*\* @\S+ (.+?) \*\/(?: on the target)?/g, (_whole, tag: string) => entryFor(tag, isAboutSource))
    .replace(/func-(?:to|from)=(\S+) in the tag of the (?:source field|field that holds it)/g, (_whole, name: string) =>
      entryFor(`func-from=${name}`, false),
    )
    .replace(
      /mark (it|the field) -/,
      (_whole, subject: string) => `hide ${subject} with ${entryFor("-", isAboutSource)}`,
    )
    .replace(
      /give (it|the target field) a default=/,
      (_whole, subject: string) => `give ${subject} a default with ${entryFor("default=...", false)}`,
    )
    .replace(/\bconstruct: ([\p{ID_Continue}$]+)/gu, 'construct: "$1"')
    .replace(/\binverseConstruct: ([\p{ID_Continue}$]+)/gu, 'inverse: { construct: "$1" }')
    .replace("; an entry of fields does the same for one mapping", "");
  // A mistake in a model's own tag is mended there.
  if (diagnostic.place?.file === declaration.file || diagnostic.code === "bad-tag") return { ...diagnostic, help };
  const entries = [...mapping.computed[inverse ? "inverse" : "direct"], ...to.overrides].filter(
    ({ entry }) => !entry.inherited,
  );
  const place: Place | undefined = entries.find(({ name }) => name === target)?.entry.place ?? mapping.place;
  const model: Detail[] = diagnostic.place
    ? [{ label: "at", text: (isAboutSource ? source : target) ?? "the model", place: diagnostic.place }]
    : [];
  return { ...diagnostic, place, help, details: [...(diagnostic.details ?? []), ...model], model: undefined };
}

function fieldsText(inverse: boolean, key: string, value: string): string {
  const fields: string = `fields: { ${propertyName(key)}: ${value} }`;
  return inverse ? `inverse: { ${fields} }` : fields;
}

/** Returns the dotted path that follows the model's label in a message, as an entry of `fields` would name it. */
function pathAfter(label: string, message: string): string | undefined {
  const escaped: string = label.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const path: RegExp = new RegExp(String.raw`(?<![\p{ID_Continue}$.])${escaped}((?:${STEP.source})+)`, "u");
  return keyOf(path.exec(message)?.[1]?.match(STEP) ?? []);
}

function keyOf(steps: readonly string[]): string | undefined {
  const keys: string[] = steps
    .filter((step) => step !== "[]")
    .map((step): string => (step.startsWith(".") ? step.slice(1) : JSON.parse(step.slice(1, -1))));
  return keys.join(".") || undefined;
}

/** Writes each option as the key that a mapper has for it. */
function camelCaseOptions(help: string): string {
  const keys: Map<string, string> = new Map(OPTION_KEYS.map((key) => [kebabCase(key), key]));
  return help
    .replace(
      /enum-map \(--enum-map[ =](.+?)=(.+?)\)/g,
      (_whole, from: string, to: string) => `enumMap: { ${propertyName(from)}: ${quote(to)} }`,
    )
    .replace("pass --recursive (recursive: true in a config)", "set recursive: true")
    .replace(/a --cf source/g, "a file that cf names")
    .replace(/\/\*\* .+? \*\/|(?<![\w"-])[a-z]+(?:-[a-z]+)+(?![\w=-])/g, (word: string) => keys.get(word) ?? word);
}

/** `UserRow` gives `row`, as a person would call the parameter. */
function parameterName(model: string): string {
  const word: string = kebabCase(model).split("-").at(-1) ?? "";
  return /^[a-z]+$/.test(word) && !/^(?:class|case|default|package|import|export|function|return|delete)$/.test(word)
    ? word
    : "from";
}
