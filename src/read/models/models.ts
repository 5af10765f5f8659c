import type { Diagnostic, Report } from "../../model/diagnostic.js";
import type { Model } from "../../model/reading.js";
import type { ts } from "../../compiler/compiler.js";
import type { LazyProgram } from "../../compiler/lazy/lazy-program.js";
import type { Project } from "../project/project.js";
import { Reach } from "../project/reach.js";
import type { Survey } from "../project/survey.js";
import type { Tsconfig } from "../project/tsconfig.js";
import { Shapes } from "../types/shapes.js";
import { Symbols } from "../types/symbols.js";
import { findRoot, type Found, type Lookup } from "./lookup.js";
import { modelOf } from "./model.js";
import { needsProbe, type Probe, probeFor, resolveProbe } from "./probe.js";
import type { Search } from "./request.js";

export interface LoadedModels {
  readonly models: ReadonlyMap<Search, Model>;
  readonly shapes: Shapes;
  readonly symbols: Symbols;
  readonly program: LazyProgram;
}

export interface Loading {
  readonly project: Project;
  readonly survey: Survey;
  readonly main: Tsconfig;
  readonly roots: readonly string[];
  /** The files that the code goes to, where that is known, and else files beside which it may go. */
  readonly homes: readonly string[];
}

export function loadModels(
  { project, survey, main, roots, homes }: Loading,
  searches: readonly Search[],
  report: Report,
): LoadedModels {
  const load = (probes: Iterable<Probe>): Lookup => {
    const program: LazyProgram = project.load(main, roots, new Map([...probes].map(({ path, text }) => [path, text])));
    return { program, survey, symbols: new Symbols(program, new Reach(project, homes)) };
  };
  const find = (lookup: Lookup, search: Search): (Found | Diagnostic)[] =>
    search.expression.roots.map((root) => findRoot(lookup, search, root));

  const first: Lookup = load([]);
  const results = new Map(searches.map((search) => [search, find(first, search)]));
  const probes: Map<Search, Probe> = new Map();
  for (const [search, found] of results) {
    if (found.every(isFound) && needsProbe(search, found))
      probes.set(search, probeFor(search, found, probes.size, project.cwd));
  }
  // Another file means another checker, to which the first one's symbols mean nothing.
  const lookup: Lookup = probes.size === 0 ? first : load(probes.values());
  const shapes: Shapes = new Shapes(lookup.program, lookup.symbols);

  const models: Map<Search, Model> = new Map();
  for (const [search, earlier] of results) {
    const found: (Found | Diagnostic)[] = lookup === first ? earlier : find(lookup, search);
    if (!found.every(isFound)) {
      for (const result of found) if (!isFound(result)) report(result);
      continue;
    }
    const probe: Probe | undefined = probes.get(search);
    const probed: ts.TypeNode | Diagnostic | undefined = probe && resolveProbe(lookup.program, probe, search);
    const model: Model | Diagnostic =
      probed !== undefined && "code" in probed ? probed : modelOf(shapes, search, found, probed);
    if ("code" in model) report(model);
    else models.set(search, model);
  }
  return { models, shapes, symbols: lookup.symbols, program: lookup.program };
}

function isFound(result: Found | Diagnostic): result is Found {
  return "symbol" in result;
}
