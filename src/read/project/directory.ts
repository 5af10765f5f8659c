import { dirname, join } from "node:path";
import ignore, { type Ignore } from "ignore";
import { type DirectoryEntry, realPathOf } from "../../support/disk.js";
import { ancestorsOf, isInside, isTypeScriptFile, pathExists, slashed } from "../../support/paths.js";
import type { Project } from "./project.js";

interface IgnoreRules {
  /** This path ends with a slash. */
  readonly directory: string;
  readonly rules: Ignore;
}

/** The TypeScript files below a directory, without packages, dot-directories, build output and git-ignored files. */
export function listDirectory(project: Project, root: string): string[] {
  const found: string[] = [];
  const followed: Set<string> = new Set();
  const outputs: string[] = outputDirectoriesOf(project, root);

  const visit = (directory: string, inherited: readonly IgnoreRules[]): void => {
    const entries: readonly DirectoryEntry[] = project.files.entries(directory);
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    const rules = has(".gitignore") ? [...inherited, rulesIn(project, directory)] : inherited;
    if (has("tsconfig.json")) outputs.push(...outputDirectoriesOf(project, directory));
    for (const entry of entries) {
      const path: string = `${directory.replace(/\/$/, "")}/${entry.name}`;
      if (entry.kind === "file") {
        if (isTypeScriptFile(path) && !isIgnored(rules, path)) found.push(path);
      } else if (entry.kind === "directory" && entry.name !== "node_modules" && !entry.name.startsWith(".")) {
        if (outputs.includes(path) || isIgnored(rules, `${path}/`)) continue;
        if (!entry.isLink || leadsElsewhere(path, root, followed)) visit(path, rules);
      }
    }
  };

  const above: IgnoreRules[] = rulesAbove(project, root);
  visit(slashed(root), isIgnored(above, `${slashed(root)}/`) ? [] : above);
  return found;
}

/** Whether git ignores the file, though not the working directory as a whole. */
export function isGitIgnored(project: Project, file: string): boolean {
  const rules: IgnoreRules[] = rulesAbove(project, file);
  const outside = rules.filter(
    ({ directory }) => !isInside(project.cwd, directory) && isInside(directory, project.cwd),
  );
  const applying = isIgnored(outside, `${slashed(project.cwd)}/`)
    ? rules.filter((rule) => !outside.includes(rule))
    : rules;
  return isIgnored(applying, file);
}

/** Whether the compiler writes the file's directory, and does not also read the file. */
export function isBuildOutput(project: Project, file: string): boolean {
  const isSource: boolean = project.tsconfigs.ownerOf(file).fileNames.has(slashed(file));
  return !isSource && outputDirectoriesOf(project, dirname(file)).some((directory) => isInside(directory, file));
}

function outputDirectoriesOf({ tsconfigs }: Project, directory: string): string[] {
  return tsconfigs
    .familyAt(join(directory, "index.ts"))
    .flatMap(({ options }) => [options.outDir ?? [], options.declarationDir ?? []].flat());
}

/** A link into the searched tree, or above it, would list its files twice. */
function leadsElsewhere(link: string, root: string, followed: Set<string>): boolean {
  const [target, realRoot] = [realPathOf(link), realPathOf(root)];
  if (isInside(realRoot, target) || isInside(target, realRoot) || followed.has(target)) return false;
  followed.add(target);
  return true;
}

/** Outermost first, from the repository's root, or without a repository from the working directory. */
function rulesAbove(project: Project, path: string): IgnoreRules[] {
  const top: string = ancestorsOf(path).find((directory) => pathExists(join(directory, ".git"))) ?? project.cwd;
  return ancestorsOf(dirname(path))
    .filter((directory) => isInside(top, directory) && pathExists(join(directory, ".gitignore")))
    .map((directory) => rulesIn(project, slashed(directory)))
    .reverse();
}

function rulesIn(project: Project, directory: string): IgnoreRules {
  const prefix: string = `${directory.replace(/\/$/, "")}/`;
  const rules: Ignore = ignore({ ignorecase: false, allowRelativePaths: true });
  return { directory: prefix, rules: rules.add(project.files.text(`${prefix}.gitignore`) ?? "") };
}

function isIgnored(stack: readonly IgnoreRules[], path: string): boolean {
  return stack.reduce((wasIgnored: boolean, { directory, rules }: IgnoreRules): boolean => {
    if (path.length <= directory.length) return wasIgnored;
    const { ignored, unignored } = rules.test(path.slice(directory.length));
    return ignored || (wasIgnored && !unignored);
  }, false);
}
