// Prints a translation as the mapper that a person would write.
import { type AdoptedField, isWritten, type LeftOutField, type Rung, rungOf, type Translation } from "../candidate.js";
import { type CodeStyle, indented, keyText, stringLiteral } from "./style.js";

export interface MapperSurroundings {
  readonly style: CodeStyle;
  /** What the type `Mapper` is called in the file. */
  readonly typeName: string;
  /** The config says `on-null: keep` for every mapper. */
  readonly inheritsKeep: boolean;
  /** Options that undo what the config's defaults would change, as written in a mapper. */
  readonly overrides: readonly string[];
  /** The config has a template for the names of converters. */
  readonly hasNameTemplate: boolean;
}

export function mapperText(translation: Translation, surroundings: MapperSurroundings): string {
  const { mapperName, converterName, fields, keys, trusts, construct, envelope, keepsAbsent } = translation;
  const { style, typeName, inheritsKeep, overrides, hasNameTemplate } = surroundings;
  const text = (value: string): string => stringLiteral(value, style);
  const written: AdoptedField[] = fields.filter(isWritten);
  const { types, leftOut } = translation.models(written);
  const entries: [AdoptedField, string | undefined][] = written.map((field) => [
    field,
    entryValue(translation, field, style),
  ]);
  const automatic: string[] = entries.flatMap(([{ name }, value]) => (value === undefined ? text(name) : []));
  // The shorter list says which fields stay out.
  const isAllowList: boolean = leftOut.filter(({ isRequired }) => !isRequired).length > Math.max(automatic.length, 3);
  const hidden: LeftOutField[] = leftOut.filter(({ isRequired }) => isRequired || !isAllowList);
  const lines: string[] = [
    ...entries.flatMap(([{ key, comments }, value]) =>
      value === undefined ? [] : [[...comments, `${keyText(key, style)}: ${value}`].join("\n")],
    ),
    ...hidden.map(({ key, isRequired }) => `${keyText(key, style)}: ${text(isRequired ? "-,optional" : "-")}`),
  ];
  const options: string[] = [
    ...(translation.isNamedByDefault && !hasNameTemplate ? [] : [`name: ${text(converterName)}`]),
    ...overrides,
    ...(trusts ? ["trust: true"] : keepsAbsent && !inheritsKeep ? [`onNull: ${text("keep")}`] : []),
    ...(keys === undefined ? [] : [`keys: ${text(keys)}`]),
    ...(construct === undefined ? [] : [`construct: ${text(construct)}`]),
    ...(envelope === undefined ? [] : [`from: { fields: { ${keyText(envelope, style)}: ${text("...")} } }`]),
    ...(isAllowList ? [listed("onlyFields: [", automatic, "]", style, 1)] : []),
    ...(lines.length > 0 ? [listed("fields: { ", lines, " }", style, 1)] : []),
  ];
  const head: string = `export const ${mapperName} = `;
  const flat: string = `${head}{${options.length > 0 ? ` ${options.join(", ")} ` : ""}}`;
  const tail = (before: string): string =>
    listed(`${before} satisfies ${typeName}<`, types, `>${style.semicolon}`, style, 0, "");
  const declaration: string =
    options.length === 0 || !tail(flat).includes("\n")
      ? tail(flat)
      : `${head}{\n${options.map((option) => indented(`${option},`, style.indent)).join("\n")}\n${tail("}")}`;
  return [...translation.declarations, declaration].join("\n\n");
}

/** Returns undefined for a field that needs no entry. One with a comment keeps its entry, to hold that. */
function entryValue({ envelope }: Translation, field: AdoptedField, style: CodeStyle): string | undefined {
  const rung: Rung = rungOf(field);
  if (rung.kind === "function") {
    const parts: string[] = [`value: ${rung.text}`, `tag: ${stringLiteral(rung.tag ?? "", style)}`];
    return rung.tag === undefined
      ? rung.text
      : listed("{ ", parts, " }", style, 2 + field.key.length / style.indent.length + 1);
  }
  if (rung.kind !== "tag") return undefined;
  const { path, isAutomatic, suffix } = rung;
  const isImplied: boolean = isAutomatic && (suffix !== "" || field.comments.length === 0 || path.length === 0);
  const isFlattened: boolean = path.length === 2 && path[0] === envelope && field.rung === 0 && isAutomatic;
  const tag: string = (isImplied ? suffix : (isFlattened ? path.slice(1) : path).join(".") + suffix).trim();
  return tag === "" ? undefined : stringLiteral(tag, style);
}

function listed(
  open: string,
  items: readonly string[],
  close: string,
  style: CodeStyle,
  depth: number,
  comma: string = ",",
): string {
  const flat: string = open + items.join(", ") + close;
  if (!flat.includes("\n") && depth * style.indent.length + flat.length < style.width) return flat;
  return `${open.trimEnd()}\n${indented(items.join(",\n"), style.indent)}${comma}\n${close.trimStart()}`;
}
