import type { ModelRequest, Source } from "../../model/config.js";
import type { Diagnostic, Report } from "../../model/diagnostic.js";
import type { Listing, Sources } from "../project/sources.js";
import type { Survey } from "../project/survey.js";
import { type ModelExpression, parseExpression } from "./expression.js";

export interface ListedSource {
  readonly source: Source;
  readonly listing: Listing;
}

/** A model that is asked for, with the files that may declare its names. */
export interface Search {
  readonly request: ModelRequest;
  readonly expression: ModelExpression;
  readonly sources: readonly ListedSource[];
  readonly files: readonly string[];
}

export function prepareSearch(
  request: ModelRequest,
  sources: Sources,
  survey: Survey,
  report: Report,
): Search | undefined {
  const expression: ModelExpression | undefined = parseExpression(request.name);
  if (expression === undefined) {
    report({
      code: "model-not-found",
      severity: "error",
      message: `${JSON.stringify(request.name)} is not a type`,
      place: request.place,
      help: "name an exported interface, type alias or class, or write a type over them such as Page<User>",
    });
    return undefined;
  }
  const listed: ListedSource[] = [];
  for (const source of request.sources) {
    const listing: Listing | undefined = sources.list(source);
    if (listing === undefined) report(missingSource("model-not-found", source, `the source of ${expression.text}`));
    else listed.push({ source, listing });
  }
  if (listed.length < request.sources.length) return undefined;
  const files = listed.flatMap(({ listing }) =>
    expression.roots.flatMap(({ name }) => survey.candidates(listing, name)),
  );
  return { request, expression, sources: listed, files };
}

export function missingSource(code: Diagnostic["code"], source: Source, what: string): Diagnostic {
  return {
    code,
    severity: "error",
    message: `cannot find ${source.text}, ${what}`,
    place: source.place,
    help: "name a TypeScript file, a directory, a glob that matches, an installed package with types, or a path alias",
  };
}
