import type { Place, Report } from "../model/diagnostic.js";
import type { WordRemedy } from "../model/remedy.js";

/**
 * A value as it was written, in a file or as flags. A scalar stays text until its option says what it is,
 * so an enum member named `NO` never becomes a boolean.
 */
export type Raw = RawText | RawList | RawMap | RawEmpty;

interface Placed {
  readonly place: Place | undefined;
}

export interface RawText extends Placed {
  readonly kind: "text";
  readonly text: string;
  /** It is the name that a function written in a mapper was given. */
  readonly isInPlace?: boolean;
}

export interface RawList extends Placed {
  readonly kind: "list";
  readonly items: readonly Raw[];
}

export interface RawMap extends Placed {
  readonly kind: "map";
  readonly pairs: readonly RawPair[];
}

export interface RawEmpty extends Placed {
  readonly kind: "empty";
}

/** `place` is the key's. */
export interface RawPair extends Placed {
  readonly key: string;
  readonly value: Raw;
}

/** Where settings were written, which decides what their paths mean and how their mistakes read. */
export interface SettingsOrigin {
  readonly syntax: "flags" | "config";
  /** The keys are written in camelCase, as in a mapper. */
  readonly isCode?: boolean;
  readonly cwd: string;
  /** The absolute directory that paths are relative to. */
  readonly base: string;
  /** It is set for flags that stand in a file, and says where. */
  readonly place?: Place | undefined;
  readonly report: Report;
}

/** Reports a mistake. Returns `undefined`, which is what a reader gives for a bad value. */
export function refuseSetting(
  origin: SettingsOrigin,
  place: Place | undefined,
  message: string,
  help: string,
  remedies: readonly WordRemedy[] = [],
): undefined {
  const code: "bad-usage" | "bad-config" = origin.syntax === "flags" ? "bad-usage" : "bad-config";
  origin.report({
    code,
    severity: "error",
    message,
    place: place ?? origin.place,
    help,
    ...(remedies.length > 0 && { remedies }),
  });
  return undefined;
}

const LONGEST_QUOTE: number = 80;

export function quoted(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text}"`;
}

export function describeRaw(raw: Raw): string {
  if (raw.kind === "text") return quoted(raw.text);
  return { list: "a list", map: "a map", empty: "nothing" }[raw.kind];
}

/** A lone value counts as a list of one. */
export function itemsOf(raw: Raw): readonly Raw[] {
  if (raw.kind === "empty") return [];
  return raw.kind === "list" ? raw.items : [raw];
}
