import { type KeyPart, tupleKey } from "../support/key.js";
import { isDefined } from "../support/collections.js";
import type { Encoding, Epoch, TextFormat } from "./config.js";
import type { Place } from "./diagnostic.js";

export const DEFAULT_TAG: string = "map";

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

export interface DefaultValue {
  /** As written: a bare word may name an enum member, and digits may be too many for a number. */
  readonly text: string;
  /** It is undefined if the text is no JSON. */
  readonly json: Json | undefined;
}

export interface Tag {
  /** `-` is `hidden`, `.` is `whole` and `...` is `spread`. */
  readonly role: "field" | "hidden" | "whole" | "spread";
  /** One segment for a key, several for a path on the other side. */
  readonly key?: readonly string[] | undefined;
  readonly omitEmpty?: boolean | undefined;
  readonly default?: DefaultValue | undefined;
  readonly funcTo?: string | undefined;
  readonly funcFrom?: string | undefined;
  readonly prefix?: string | undefined;
  readonly epoch?: Epoch | undefined;
  readonly encoding?: Encoding | undefined;
  readonly optional?: boolean | undefined;
  readonly compact?: boolean | undefined;
  readonly asIs?: boolean | undefined;
  readonly format?: TextFormat | undefined;
  readonly separator?: string | undefined;
  readonly mergeBy?: string | undefined;
  readonly place?: Place | undefined;
  /** It comes from another library's decorator, such as `@Column`, which says nothing about hiding. */
  readonly isBorrowed?: boolean | undefined;
  /** Its key starts at the mapping's source, however deep the field lies. Its function gets all of that source. */
  readonly isRooted?: boolean | undefined;
  /** It hides a field that `only-fields` leaves out, which no caller is asked for. */
  readonly isUnlisted?: boolean | undefined;
  /** Set if it is an entry of `fields`. */
  readonly entry?: TagEntry | undefined;
  readonly fault?: TagFault | undefined;
}

export interface TagEntry {
  /** Tells the entry from all others. */
  readonly id: string;
  /** As written: a field's name, or a path into nested models. */
  readonly name: string;
  /** It comes from `defaults` or a preset. */
  readonly inherited: boolean;
}

export interface TagFault {
  readonly message: string;
  readonly help: string;
  /** A word of the tag that is wrong, and what was likely meant. */
  readonly word?: string;
  readonly meant?: string | undefined;
}

/** Finds the tag of a given name, such as `map`, on a declaration. */
export type TagLookup = (name: string) => Tag | undefined;

/** The parts of a tag that say something about the field, each as a key. The type demands a row for every new part. */
const PART_KEYS: Readonly<
  Record<Exclude<keyof Tag, "place" | "entry" | "isBorrowed" | "fault">, (tag: Tag) => KeyPart>
> = {
  role: ({ role }) => role,
  isRooted: ({ isRooted }) => isRooted,
  key: ({ key }) => key && tupleKey(...key),
  omitEmpty: ({ omitEmpty }) => omitEmpty,
  default: (tag) => tag.default?.text,
  funcTo: ({ funcTo }) => funcTo,
  funcFrom: ({ funcFrom }) => funcFrom,
  prefix: ({ prefix }) => prefix,
  epoch: ({ epoch }) => epoch,
  encoding: ({ encoding }) => encoding,
  optional: ({ optional }) => optional,
  compact: ({ compact }) => compact,
  asIs: ({ asIs }) => asIs,
  isUnlisted: ({ isUnlisted }) => isUnlisted,
  format: ({ format }) => format,
  separator: ({ separator }) => separator,
  mergeBy: ({ mergeBy }) => mergeBy,
};

/** Two tags with one key say the same, wherever they are written. */
export function tagKey(tag: Tag): string {
  return tupleKey(...Object.values(PART_KEYS).map((partKey) => partKey(tag)), tag.fault?.message);
}

/** Whether the two tags give different values for one key, flag or option. */
export function contradicts(one: Tag, other: Tag): boolean {
  const { role: _role, ...options } = PART_KEYS;
  return Object.values(options).some((partKey) => new Set([one, other].map(partKey).filter(isDefined)).size > 1);
}
