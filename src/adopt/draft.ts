// Writes the project's files as they would be with the candidates adopted.
import { type Extension, relativeSpecifier } from "../emit/specifier.js";
import { destinationFor } from "../scan/mappers.js";
import { groupBy } from "../support/collections.js";
import { slashed } from "../support/paths.js";
import { textOfFile } from "../support/text-file.js";
import type { Adoptable, FileChange, Translation } from "./candidate.js";
import type { ProjectSettings } from "./settings.js";
import { applyEdits, type Edit, type ImportNeed, inserting } from "./text/edits.js";
import { mapperTypeIn, withImports } from "./text/imports.js";
import { mapperText } from "./text/mapper-text.js";
import { type CodeStyle, stringLiteral, styleOf } from "./text/style.js";

export interface Draft {
  /** The new text of each source file that changes. */
  readonly texts: ReadonlyMap<string, string>;
  readonly sharesKeep: boolean;
}

export function draftFor(candidates: readonly Adoptable[], settings: ProjectSettings): Draft {
  const sharesKeep: boolean = settings.sharesKeep(candidates.flatMap(({ plan }) => plan.translations));
  const { onNull, name, importExtension } = settings.defaults;
  const destinations: Map<string, string> = new Map(
    candidates.flatMap((one) =>
      one.plan.translations.map(({ converterName }) => [converterName, destinationOf(one, settings)] as const),
    ),
  );
  const changes = groupBy(
    candidates.flatMap((candidate) =>
      candidate.plan.changes().map((change): [Adoptable, FileChange] => [candidate, change]),
    ),
    ([, { file }]) => file,
  );
  const homed = groupBy(candidates, ({ plan }) => plan.home.file);

  const texts = [...changes].map(([file, own]): [string, string] => {
    const first: Adoptable | undefined = own[0]?.[0];
    const original: string = textOfFile(file) ?? "";
    const style: CodeStyle = styleOf(original || (textOfFile(first?.file ?? "") ?? ""));
    const type: ImportNeed = mapperTypeIn(file, original);
    const surroundings = {
      style,
      typeName: type.local,
      inheritsKeep: sharesKeep || onNull === "keep",
      overrides: settings.undoing.map(
        ([key, value]) => `${key}: ${typeof value === "string" ? stringLiteral(value, style) : value}`,
      ),
      hasNameTemplate: name !== undefined,
    };
    const mappers: Edit[] = [...groupBy(homed.get(file) ?? [], ({ plan }) => plan.home.at)].map(([at, group]) => {
      const translations: Translation[] = group.flatMap(({ plan }) => plan.translations);
      return paragraphAt(original, at, translations.map((one) => mapperText(one, surroundings)).join("\n\n"));
    });
    const given: Extension | undefined = importExtension && (importExtension === "none" ? "" : `.${importExtension}`);
    const extension: Extension = given ?? first?.workspace.tsconfig.importExtension ?? "";
    const converters = own
      .flatMap(([, change]) => change.converters)
      .map((local): ImportNeed => {
        const specifier: string = relativeSpecifier(file, destinations.get(local) ?? file, extension);
        return { exported: local, local, specifier, isType: false };
      });
    const edits: Edit[] = distinctEdits([...mappers, ...own.flatMap(([, change]) => change.edits)]).map((edit) => ({
      ...edit,
      text: edit.text.replace(/\r?\n/g, style.lineEnd),
    }));
    const edited: string = applyEdits(original, edits);
    const needs: ImportNeed[] = [type, ...own.flatMap(([, change]) => change.imports), ...converters];
    return [file, withImports(file, original, original === "" ? edited.trimStart() : edited, needs, style)];
  });
  return { texts: new Map(texts), sharesKeep };
}

export function destinationOf({ plan }: Adoptable, settings: ProjectSettings): string {
  return slashed(settings.defaults.destination ?? destinationFor(plan.home.file));
}

/** Inserts the code with an empty line between it and what is around it. */
function paragraphAt(text: string, at: number, code: string): Edit {
  if (at >= text.length) return inserting(at, `\n${code}\n`);
  const hasGap: boolean = /(?:^|\n\s*\n)\s*$/.test(text.slice(Math.max(at - 80, 0), at));
  return inserting(at, `${hasGap ? "" : "\n"}${code}\n\n`);
}

/** Several mappers can ask for one edit, such as an `export`. */
function distinctEdits(edits: readonly Edit[]): Edit[] {
  return [...new Map(edits.map((edit) => [`${edit.start} ${edit.end} ${edit.text}`, edit])).values()];
}
