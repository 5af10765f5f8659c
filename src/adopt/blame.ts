// Traces a diagnostic, a type error or a difference back to the mapper and the field that it comes from.
import type { Verdict } from "../compare/comparer.js";
import { ts } from "../compiler/compiler.js";
import { nodesIn } from "../compiler/types.js";
import type { Diagnostic, Place } from "../model/diagnostic.js";
import { cached, firstOf, groupBy, isDefined } from "../support/collections.js";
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
    // A diagnostic that names no field may still point at its entry.
    const isAtEntry: boolean = subject?.keys.length === 0 && given?.line !== undefined && this.#isInMapper(given);
    const place: Place | undefined = isAtEntry ? given : (subject?.place ?? given);
    const outcome: Outcome = left("generation", `${code}: ${message}`);
    const isExact: boolean = place?.line !== undefined && code !== "internal";
    const blames: Blame[] = this.#at(this.#around(place), subject?.keys ?? [], outcome, isExact);
    return blames.filter(({ fields }) => severity === "error" || fields.length > 0);
  }

  forTypeError({ file, start, message }: TypeFault): Blame[] {
    const outcome: Outcome = left("types", `the project would gain a type error: ${message.split("\n")[0]}`);
    return this.#at(nodesAround(file, start), [], outcome, false).map((blame) => ({
      ...blame,
      isFinal: blame.fields.length === 0,
    }));
  }

  #isInMapper(place: Place): boolean {
    return this.#around(place).some((node) => this.#ownerDeclaredBy(node) !== undefined);
  }

  #around(place: Place | undefined): ts.Node[] {
    const path: string = slashed(place?.file ?? "");
    const text: string | undefined = this.#texts.get(path);
    if (text === undefined) return [];
    const file = cached(this.#parsed, path, () => ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
    const line: number | undefined = file.getLineStarts()[(place?.line ?? 0) - 1];
    if (line === undefined) return [file];
    return nodesAround(file, line + (place?.column ? place.column - 1 : Math.max(text.slice(line).search(/\S/), 0)));
  }

  #ownerDeclaredBy(node: ts.Node): Owner | undefined {
    const isDeclaration = ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node);
    return isDeclaration ? this.#owners.get(node.name?.getText() ?? "") : undefined;
  }

  /** Blames the mappers that the nearest of the nodes names. With `isExact`, only one that they lie in. */
  #at(around: readonly ts.Node[], keys: readonly string[], outcome: Outcome, isExact: boolean): Blame[] {
    const declared: Owner[] = around.map((node) => this.#ownerDeclaredBy(node)).filter(isDefined);
    const namedIn = (node: ts.Node): Owner[] =>
      nodesIn(node)
        .filter(ts.isIdentifier)
        .map(({ text }) => this.#owners.get(text))
        .filter(isDefined);
    const nearest = (): Owner[] => firstOf(around, (node) => [namedIn(node)].find((found) => found.length > 0)) ?? [];
    const owners: readonly Owner[] = declared.length > 0 || isExact ? declared : nearest();
    const entries: string[] = (declared.length > 0 ? around.toReversed() : [])
      .filter(ts.isPropertyAssignment)
      .flatMap(({ name }) => keyName(name) ?? []);
    const path: readonly string[] = keys.length > 0 ? keys : entries.slice(entries[0] === "fields" ? 1 : 0);
    return [...groupBy(owners, ([candidate]) => candidate)].map(([candidate, own]): Blame => {
      const translations: Translation[] = [...new Set(own.map(([, translation]) => translation))];
      return { candidate, translations, fields: fieldsOn(translations, path), outcome };
    });
  }
}

/** Returns the nodes that hold the position, the innermost first. */
function nodesAround(node: ts.Node, at: number): ts.Node[] {
  const inner: ts.Node | undefined = node.forEachChild((child) =>
    child.pos <= at && at < child.end ? child : undefined,
  );
  return [...(inner ? nodesAround(inner, at) : []), node];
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
  const names: string[] = path.flatMap((key, at) => [path.slice(at, at + 2).join("."), plain(key)]);
  return names.map((own) => written.filter(({ name }) => plain(name) === own)).find((found) => found.length > 0) ?? [];
}
