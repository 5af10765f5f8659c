import { basename, dirname, resolve } from "node:path";
import parseArguments from "string-argv";
import type { MappingDraft, ModelDraft, RunDraft } from "../config/draft.js";
import { mappingDraftOf } from "../config/flag-drafts.js";
import { parseWords, type ParsedWords } from "../config/flags.js";
import { quoted, refuseSetting, type SettingsOrigin } from "../config/raw.js";
import type { Source } from "../model/config.js";
import { isGeneratedText } from "../model/output.js";
import { Project } from "../read/project/project.js";
import { Sources, type Listing } from "../read/project/sources.js";
import { lookupsOf, type Lookups } from "../read/read.js";
import { declarationsIn, type Declaration } from "../read/tags/declarations.js";
import type { Reads } from "./reads.js";

/** The mappings declared on the models in `run.scan`. */
export function scanMappings(run: RunDraft, origin: SettingsOrigin, reads: Reads): MappingDraft[] {
  const { inputs, directories } = reads;
  const project: Project = new Project(origin.cwd, run.tsconfig);
  reads.project = project;
  const sources: Sources = new Sources(project);
  const files: string[] = (run.scan ?? []).flatMap((source: Source): readonly string[] => {
    const listing: Listing | undefined = sources.list(source);
    const help: string = "name a TypeScript file, a directory or a glob that exists";
    return (
      listing?.files ??
      refuseSetting(origin, source.place, `there is nothing to scan at ${quoted(source.text)}`, help) ??
      []
    );
  });
  const lookups: Lookups = lookupsOf(project);
  for (const directory of lookups.directories) directories.add(resolve(directory));
  for (const path of lookups.missing) inputs.add(resolve(path));
  return [...new Set(files)].flatMap((file: string): MappingDraft[] => {
    const text: string = project.files.text(file) ?? "";
    if (isGeneratedText(text)) return [];
    inputs.add(resolve(file));
    if (!text.includes("@datamapper")) return [];
    return declarationsIn(file, text).flatMap(
      (declaration: Declaration): MappingDraft | [] => draftOf(declaration, run, origin) ?? [],
    );
  });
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
  return { ...draft, from: { name: model, source, ...draft.from }, to };
}
