// Traces a diagnostic, a type error or a difference back to the mapper and the field that it comes from.
import type { Verdict } from "../compare/comparer.js";
import { ts } from "../compiler/compiler.js";
import { nodesIn } from "../compiler/types.js";
import type { Diagnostic } from "../model/diagnostic.js";
import { cached, groupBy } from "../support/collections.js";
import { slashed } from "../support/paths.js";
import { type Adoptable, type AdoptedField, isWritten, left, type Outcome, type Translation } from "./candidate.js";
import { keyName } from "./code/syntax.js";
import type { Blame } from "./ladder.js";
import type { TypeFault } from "./workspace.js";

type Owner = readonly [Adoptable, Translation];

export class Blamer {
  readonly #owners: Map<string, Owner>;
  readonly #texts: ReadonlyMap<string, string>;
  readonly #parsed: Map<string, ts.SourceFile> = new Map();

  /** `texts` are the changed and the generated files. */
  constructor(candidates: readonly Adoptable[], texts: ReadonlyMap<string, string>) {
    this.#texts = texts;
    this.#owners = new Map(
      candidates.flatMap((candidate) =>
        candidate.plan.translations.flatMap((one) =>
          [one.mapperName, one.converterName].map((name): [string, Owner] => [name, [candidate, one]]),
        ),
      ),
    );
  }

  /** Returns nothing for a diagnostic of a mapping that the project had before, and for a warning about no field. */
  forDiagnostic({ code, severity, message, place: given, subject }: Diagnostic): Blame[] {
    const place = subject?.place ?? given;
    const path: string = slashed(place?.file ?? "");
    const text: string | undefined = this.#texts.get(path);
    if (text === undefined) return [];
    const file = cached(this.#parsed, path, () => ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
    const line: number = file.getLineStarts()[(place?.line ?? 0) - 1] ?? -1;
    const start: number =
      line < 0 ? -1 : line + (place?.column ? place.column - 1 : Math.max(text.slice(line).search(/\S/), 0));
    const outcome: Outcome = left("generation", `${code}: ${message}`);
    const blames: Blame[] = this.#at(
      file,
      start,
      subject?.keys ?? [],
      outcome,
      place?.line !== undefined && code !== "internal",
    );
    return blames.filter(({ fields }) => severity === "error" || fields.length > 0);
  }

  forTypeError({ file, start, message }: TypeFault): Blame[] {
    const outcome: Outcome = left("types", `the project would gain a type error: ${message.split("\n")[0]}`);
    return this.#at(file, start, [], outcome, false).map((blame) => ({ ...blame, isFinal: blame.fields.length === 0 }));
  }

  /** Blames the mappers that the nearest code around the position names. With `isExact`, only one that it lies in. */
  #at(file: ts.SourceFile, start: number, keys: readonly string[], outcome: Outcome, isExact: boolean): Blame[] {
    const around: ts.Node[] = [file];
    for (let inner: ts.Node | undefined = file; inner !== undefined;) {
      inner = inner.forEachChild((child) => (child.pos <= start && start < child.end ? child : undefined));
      if (inner !== undefined) around.unshift(inner);
    }
    const declared = around.flatMap((node) =>
      ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node)
        ? this.#owners.get(node.name?.getText() ?? "")
          ? [this.#owners.get(node.name?.getText() ?? "") as Owner]
          : []
        : [],
    );
    const named = (node: ts.Node): Owner[] =>
      nodesIn(node).flatMap((one) =>
        ts.isIdentifier(one) && this.#owners.has(one.text) ? [this.#owners.get(one.text) as Owner] : [],
      );
    const owners: readonly Owner[] =
      declared.length > 0 || isExact ? declared : named(around.find((node) => named(node).length > 0) ?? file);
    const entries =
      declared.length > 0
        ? around.toReversed().flatMap((node) => (ts.isPropertyAssignment(node) ? (keyName(node.name) ?? []) : []))
        : [];
    const [, ...inFields] = entries;
    const path: readonly string[] = keys.length > 0 ? keys : entries[0] === "fields" ? inFields : entries;
    return [...groupBy(owners, ([candidate]) => candidate)].map(([candidate, own]): Blame => {
      const translations: Translation[] = [...new Set(own.map(([, translation]) => translation))];
      return { candidate, translations, fields: fieldsOn(translations, path), outcome };
    });
  }
}

export function blameForVerdict(candidate: Adoptable, { status, reason = "", example, paths }: Verdict): Blame {
  const { translations } = candidate.plan;
  if (status === "left") return { candidate, translations, fields: [], outcome: left("run", reason), isFinal: true };
  const fields = [...paths, example?.path ?? []].flatMap((path) => fieldsOn(translations, path));
  return { candidate, translations, fields: [...new Set(fields)], outcome: { status: "differs", reason, example } };
}

/** A path into the result can start with an index or a class's `props`, so its first key that is a field counts. */
function fieldsOn(translations: readonly Translation[], path: readonly (string | number)[]): AdoptedField[] {
  const written: AdoptedField[] = translations.flatMap(({ fields }) => fields).filter(isWritten);
  const plain = (key: string | number): string => String(key).replace(/^(?:constructor\.|[_#])/, "");
  return (
    path.map((key) => written.filter(({ name }) => plain(name) === plain(key))).find((found) => found.length > 0) ?? []
  );
}
