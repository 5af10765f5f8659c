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
  const entries: [AdoptedField, string | undefined][] = written.map((field) => [field, entryValue(field, style)]);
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
  const notes: string[] = entries.flatMap(([field, value]) => (value === undefined ? notesOn(field) : []));
  const body: string = [...notes, ...options.map((option) => `${option},`)].join("\n");
  const isFlat: boolean = notes.length === 0 && (options.length === 0 || !tail(flat).includes("\n"));
  const declaration: string = isFlat ? tail(flat) : `${head}{\n${indented(body, style.indent)}\n${tail("}")}`;
  return [...translation.declarations, declaration].join("\n\n");
}

/** The comments of a field that has no entry to stand at. The first is given the field's name. */
function notesOn({ name, comments }: AdoptedField): string[] {
  return comments.map((comment, at) =>
    at === 0 ? comment.replace(/^\/[/*]+ ?/, (open) => `${open.trim()} ${name}: `) : comment,
  );
}

/** Returns undefined for a field that needs no entry. */
function entryValue(field: AdoptedField, style: CodeStyle): string | undefined {
  const rung: Rung = rungOf(field);
  if (rung.kind === "function") {
    const parts: string[] = [`value: ${rung.text}`, `tag: ${stringLiteral(rung.tag ?? "", style)}`];
    return rung.tag === undefined
      ? rung.text
      : listed("{ ", parts, " }", style, 2 + field.key.length / style.indent.length + 1);
  }
  if (rung.kind !== "tag") return undefined;
  const { path, isAutomatic, suffix } = rung;
  const tag: string = (isAutomatic ? suffix : path.join(".") + suffix).trim();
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
