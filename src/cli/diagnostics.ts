import picocolors from "picocolors";
import type { Detail, Diagnostic, Place } from "../model/diagnostic.js";
import type { Stale } from "../write/stale.js";
import { diffLines } from "./diff.js";
import { createExcerpts, type Excerpts } from "./excerpt.js";
import { displayPath, printable, type Colours } from "./text.js";

type Group = [Diagnostic, ...Diagnostic[]];

interface Style {
  readonly cwd: string;
  readonly colours: Colours;
  readonly excerpts: Excerpts;
  readonly stale: ReadonlyMap<Diagnostic, Stale>;
}

/** A longer text in a detail does not push the places of the others to the right. */
const WIDEST_ALIGNED: number = 40;

/** Each diagnostic, or group of warnings, followed by a blank line. */
export function formatDiagnostics(
  diagnostics: readonly Diagnostic[],
  cwd: string,
  colour: boolean,
  stale: readonly Stale[] = [],
): string {
  const style: Style = {
    cwd,
    colours: picocolors.createColors(colour),
    excerpts: createExcerpts(),
    stale: new Map(stale.map((file: Stale) => [file.diagnostic, file])),
  };
  return groupsOf(diagnostics)
    .map((group: Group): string => `${linesOf(group, style).join("\n")}\n\n`)
    .join("");
}

function groupsOf(diagnostics: readonly Diagnostic[]): Group[] {
  const groups: Map<string | number, Group> = new Map();
  for (const [index, diagnostic] of diagnostics.entries()) {
    const { severity, code, model }: Diagnostic = diagnostic;
    const key: string | number = severity === "warning" && model !== undefined ? `${code} ${model}` : index;
    const group: Group | undefined = groups.get(key);
    if (group === undefined) groups.set(key, [diagnostic]);
    else group.push(diagnostic);
  }
  return [...groups.values()];
}

function linesOf(group: Group, style: Style): string[] {
  const [first, ...others]: Group = group;
  const { bold, cyan, red, yellow }: Colours = style.colours;
  const kind: string = bold((first.severity === "error" ? red : yellow)(`${first.severity} ${first.code}`));
  const remedies: Set<string> = new Set(group.map(({ help }: Diagnostic): string => help));
  const body: string[] = [
    ...detailLines(first.details ?? [], style),
    ...others.flatMap((other: Diagnostic): string[] => [
      headline(other, yellow(other.code), style),
      ...detailLines(other.details ?? [], style).map(indented),
    ]),
    ...[...remedies].map((help: string): string => `${cyan("help:")} ${printable(help)}`),
    ...(others.length === 0 ? evidenceFor(first, style).map(indented) : []),
  ];
  return [headline(first, kind, style), ...body.map(indented)];
}

/** Returns the diff of a stale file, or else the source line that the diagnostic points at. */
function evidenceFor(diagnostic: Diagnostic, { colours, excerpts, stale }: Style): string[] {
  const file: Stale | undefined = stale.get(diagnostic);
  return file === undefined ? excerpts(diagnostic.place).map(colours.dim) : diffLines(file, colours);
}

function headline({ place, message }: Diagnostic, kind: string, { cwd, colours }: Style): string {
  return `${place === undefined ? "" : `${colours.bold(placeText(place, cwd))} `}${kind}: ${printable(message)}`;
}

function detailLines(details: readonly Detail[], { cwd, colours }: Style): string[] {
  const labelWidth: number = widest(details.map(({ label }: Detail): string => label));
  const textWidth: number = widest(details.map(({ text }: Detail): string => printable(text)));
  return details.map(({ label, text, place }: Detail): string => {
    const start: string = `${printable(label).padEnd(labelWidth)}  `;
    if (place === undefined) return (start + printable(text)).trimEnd();
    const middle: string = textWidth === 0 && text === "" ? "" : `${printable(text).padEnd(textWidth)}  `;
    return start + middle + colours.dim(placeText(place, cwd));
  });
}

function widest(texts: readonly string[]): number {
  return texts.reduce(
    (width: number, { length }: string): number => (length > WIDEST_ALIGNED ? width : Math.max(width, length)),
    0,
  );
}

function placeText({ file, line, column }: Place, cwd: string): string {
  const path: string = displayPath(file, cwd);
  if (line === undefined) return path;
  return column === undefined ? `${path}:${line}` : `${path}:${line}:${column}`;
}

function indented(line: string): string {
  return `  ${line}`;
}
