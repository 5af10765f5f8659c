import type { ts } from "../compiler/compiler.js";
import type { Source } from "../model/config.js";
import type { Report } from "../model/diagnostic.js";
import type { Project } from "../read/project/project.js";
import { type Listing, Sources } from "../read/project/sources.js";
import { compareText, groupBy, isDefined } from "../support/collections.js";
import type { Candidate } from "./candidate.js";
import { NameGiver } from "./names.js";
import { PACKAGE_SCOPE } from "./styles/automapper/calls.js";
import { profileCandidates } from "./styles/automapper/profiles.js";
import { functionCandidates } from "./styles/functions.js";
import { Workspace } from "./workspace.js";

const TEST_FILE: RegExp = /[.-](?:spec|test|e2e-spec|stories)\.[cm]?tsx?$|\/__(?:tests|mocks|fixtures)__\//;
const DECLARATION_FILE: RegExp = /\.d\.[cm]?ts$/;

/** Returns the project's own source files. */
export function projectFiles(project: Project): string[] {
  return ownFilesOf(project, new Sources(project).list({ text: ".", base: project.cwd }));
}

/** Finds and translates the hand-written mappers under the paths. A test counts only if a path names that very file. */
export function findCandidates(project: Project, paths: readonly Source[], report: Report): Candidate[] {
  const sources: Sources = new Sources(project);
  const files = (paths.length > 0 ? paths : [{ text: ".", base: project.cwd }]).flatMap((path): string[] => {
    const listing: Listing | undefined = sources.list(path);
    if (listing !== undefined && listing.specifier === undefined)
      return ownFilesOf(project, listing).filter((file) => listing.isOneFile || !TEST_FILE.test(file));
    const help: string = "name a TypeScript file, a directory or a glob of this project";
    report({ code: "bad-usage", severity: "error", message: `there is nothing to adopt at "${path.text}"`, help });
    return [];
  });
  const textOf = (file: string): string => project.files.text(file) ?? "";
  const giver: NameGiver = new NameGiver();
  const candidates = [...groupBy(new Set(files), (file) => project.tsconfigs.ownerOf(file))].flatMap(
    ([tsconfig, own]): Candidate[] => {
      const hasProfiles: boolean = own.some((file) => textOf(file).includes(PACKAGE_SCOPE));
      // Any file can call a map, or the function that creates one's metadata.
      const others: string[] = hasProfiles
        ? projectFiles(project).filter((file) => project.tsconfigs.ownerOf(file) === tsconfig)
        : [];
      const workspace: Workspace = new Workspace(tsconfig, project.tsconfigs.isLoose(own[0] ?? ""), [
        ...own,
        ...others,
      ]);
      const parsed = (list: Iterable<string>): ts.SourceFile[] =>
        [...list].map((file) => workspace.sourceFile(file)).filter(isDefined);
      const isTest = (file: string): boolean => TEST_FILE.test(file);
      const found: Candidate[] = [
        ...parsed(own).flatMap((file) => functionCandidates(workspace, file, giver)),
        ...(hasProfiles
          ? profileCandidates(workspace, parsed(new Set([...own, ...others])), new Set(own), isTest, giver)
          : []),
      ];
      workspace.startChecking();
      return found;
    },
  );
  return candidates.toSorted((a, b) => compareText(a.file, b.file) || a.line - b.line);
}

function ownFilesOf({ files }: Project, listing: Listing | undefined): string[] {
  return (listing?.files ?? []).filter((file) => !DECLARATION_FILE.test(file) && !files.isGenerated(file));
}
