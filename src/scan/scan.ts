import { basename, dirname, join, resolve } from "node:path";
import parseArguments from "string-argv";
import type { MappingDraft, ModelDraft, RunDraft } from "../config/draft.js";
import { CONFIG_NAMES } from "../config/file.js";
import { mappingDraftOf } from "../config/flag-drafts.js";
import { parseWords, type ParsedWords } from "../config/flags.js";
import { quoted, refuseSetting, type SettingsOrigin } from "../config/raw.js";
import type { Source } from "../model/config.js";
import { Project } from "../read/project/project.js";
import { Sources, type Listing } from "../read/project/sources.js";
import { declarationsIn, type Declaration } from "../read/tags/declarations.js";
import { ancestorsOf, isInside, pathExists } from "../support/paths.js";
import { mapperDrafts } from "./mappers.js";
import type { Reads, ScanRecord } from "./reads.js";
import { mayHoldMapper } from "./reads.js";

export interface Scanned {
  /** The mappings that `@datamapper` tags declare. */
  readonly tagged: readonly MappingDraft[];
  readonly mappers: readonly MappingDraft[];
}

/** Finds the mappings that the files of `run.scan` declare. Without that key, it finds the mappers beside the config. */
export function scanMappings(run: RunDraft, origin: SettingsOrigin, reads: Reads): Scanned {
  const project: Project = reads.project ?? new Project(origin.cwd, run.tsconfig);
  reads.project = project;
  const sources: Sources = new Sources(project);
  const files: string[] = (run.scan ?? [{ text: ".", base: origin.base }]).flatMap(
    (source: Source): readonly string[] => {
      const listing: Listing | undefined = sources.list(source);
      const help: string = "name a TypeScript file, a directory or a glob that exists";
      return (
        listing?.files ??
        refuseSetting(origin, source.place, `there is nothing to scan at ${quoted(source.text)}`, help) ??
        []
      );
    },
  );
  const { rescan }: Reads = reads;
  const keptFor = (file: string): ScanRecord | undefined => (rescan?.stale.has(file) ? undefined : rescan?.earlier);
  const own: string[] = [...new Set(files)].filter((file) => keptFor(file) || !project.files.isGenerated(file));
  const textOf = (file: string): string => project.files.text(file) ?? "";
  const taggedIn = (file: string): MappingDraft[] =>
    textOf(file).includes("@datamapper")
      ? declarationsIn(file, textOf(file)).flatMap((declaration) => draftOf(declaration, run, origin) ?? [])
      : [];
  const tagged: ScanRecord["tagged"] = new Map(
    (run.scan === undefined ? [] : own)
      .map((file) => [file, keptFor(file) ? (keptFor(file)?.tagged.get(file) ?? []) : taggedIn(file)] as const)
      .filter(([, drafts]) => drafts.length > 0),
  );
  const withMappers: string[] = own.filter(
    (file: string): boolean =>
      keptFor(file)?.mappers.has(file) ??
      (mayHoldMapper(textOf(file)) && (run.scan !== undefined || !hasOtherConfig(file, origin.base))),
  );
  reads.scan = { tagged, ...mapperDrafts(project, withMappers, origin, rescan) };
  return { tagged: [...tagged.values()].flat(), mappers: [...reads.scan.mappers.values()].flat() };
}

/** A package of a workspace that has a config of its own generates its own mappers. */
function hasOtherConfig(file: string, base: string): boolean {
  return ancestorsOf(dirname(resolve(file)))
    .filter((directory: string): boolean => !isInside(directory, base))
    .some((directory: string): boolean =>
      CONFIG_NAMES.some((name: string): boolean => pathExists(join(directory, name))),
    );
}

function draftOf({ text, model, place }: Declaration, run: RunDraft, outer: SettingsOrigin): MappingDraft | undefined {
  const origin: SettingsOrigin = { ...outer, syntax: "flags", base: dirname(place.file), place };
  if (model === undefined) {
    const help: string = "put the comment right above an exported interface, type alias or class";
    return refuseSetting(origin, place, "this @datamapper tag is not on a model", help);
  }
  const words: ParsedWords = parseWords(parseArguments(text), origin);
  for (const word of words.positionals) {
    const help: string = "write only flags after @datamapper, such as --to UserDto, and quote a value with spaces";
    refuseSetting(origin, place, `unexpected argument ${quoted(word)}`, help);
  }
  for (const { name, option } of words.flags.keys()) {
    if (option.level !== "run") continue;
    refuseSetting(origin, place, `--${name} is for a whole run, not for one mapping`, "move it to the command line");
  }
  const draft: MappingDraft = mappingDraftOf(words, origin);
  const to: ModelDraft = { ...(run.defaults?.to?.source?.length ? {} : { source: run.scan }), ...draft.to };
  // The tagged model is the one in this file, whatever else has its name. `--from` can make it nullable or generic.
  const isOwn: boolean = (draft.from?.name ?? model).replace(/^\*|\|\s*null$/g, "").trimEnd() === model;
  const source: readonly Source[] | undefined = isOwn
    ? [{ text: `./${basename(place.file)}`, base: origin.base, place }]
    : run.scan;
  const sourceOf = (other: ModelDraft): ModelDraft => ({ source: run.scan, ...other });
  const others = draft.from?.others && { others: draft.from.others.map(sourceOf) };
  return { ...draft, from: { name: model, source, ...draft.from, ...others }, to };
}
