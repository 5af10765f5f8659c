// What a user can change to mend a diagnostic, as plain data that a printer or an edit can start from.
import type { Place } from "./place.js";

/** The way from one model of a converter to a value in it. `side` is the converter's, so an inverse swaps it. */
export interface ModelPath {
  readonly side: "from" | "to";
  readonly model: string;
  readonly keys: readonly string[];
  /** What it passes besides fields: a collection's `items`, or at its end a `part` such as a tuple's, or one before. */
  readonly through?: "items" | "part" | "inner part" | undefined;
  /** The function or method whose result the value is. */
  readonly madeBy?: string | undefined;
}

/** A value in a model. */
export interface Site {
  /** For messages: `Order.lines[].price`. */
  readonly path: string;
  readonly field: ModelPath;
  /** Where its field is declared. */
  readonly place: Place | undefined;
}

export interface TagChange {
  /** `-` hides the field, `.` hands it the whole source, and `...` flattens it. */
  readonly key?: "-" | "." | "..." | readonly string[] | undefined;
  /** As a tag spells it, such as `func-from`. */
  readonly option?: string;
  readonly value?: string | undefined;
  /** The option or the flag is taken out. */
  readonly isRemoved?: boolean;
}

export type FieldRemedy = Pick<Site, "field" | "place"> &
  ({ readonly kind: "tag"; readonly tag: TagChange } | { readonly kind: "compute"; readonly parameters: string });

export type ListOption = "ignoreFields" | "onlyFields" | "inverseOnlyFields" | "enumFallback";

/** An option's key is in camel case, as in a mapper. */
export type OptionRemedy =
  | { readonly kind: "option"; readonly key: string; readonly value: string | boolean | undefined }
  | { readonly kind: "unset"; readonly key: string }
  | { readonly kind: "item"; readonly key: ListOption; readonly item: string }
  | { readonly kind: "enum-entry"; readonly from: string; readonly to: string };

/** A template has a blank or a placeholder that only the user can fill. */
export type Remedy = (FieldRemedy | OptionRemedy) & { readonly isTemplate: boolean };

/** What a key of a mapper holds. */
export interface HeldValue {
  readonly kind: "map" | "list" | "text" | "other";
  /** The expression of the spread that brings the key into its object. */
  readonly spread?: string | undefined;
}

/** The keys from a mapping's declaration to one of its settings. */
export interface SettingPath {
  readonly keys: readonly string[];
  /** The last key is the name of a field or a member. */
  readonly isEntry: boolean;
  /** What the declaration has at the first keys. A config's text shows that by itself. */
  readonly held?: readonly HeldValue[];
  /** The entry is a mapper's function. */
  readonly isComputed?: boolean;
}

/** A remedy, with the place and the direction of the mapping that it is for. A template has no more than those. */
export type MappingRemedy = Remedy & {
  readonly mapping: Place | undefined;
  readonly inverse: boolean;
  readonly isMapper?: boolean;
  readonly path?: SettingPath;
  /** The items that a list would lose if the mapping wrote its own. */
  readonly inherited?: readonly string[];
  readonly tagName?: string;
  /** It is set if an entry can name the field. `text` is the tag that holds so far, from an entry or the model. */
  readonly entry?: { readonly text: string; readonly isWritten: boolean; readonly isNested: boolean };
};

/** Corrects the key or the value that is written at a place. Without `meant`, it removes that. */
export interface WordRemedy {
  /** A `tag-word` lies inside the tag at the place, or inside the value of the entry there. */
  readonly kind: "word" | "tag-word";
  readonly place: Place;
  readonly word: string;
  readonly meant?: string | undefined;
  readonly isTemplate: false;
}

export type PlacedRemedy = MappingRemedy | WordRemedy;

/** Prose with remedies in it. A remedy prints in full, unless the sentence has `words` of its own for it. */
export type Help =
  | string
  | Remedy
  | { readonly kind: "mention"; readonly remedy: Remedy; readonly words: Help }
  | { readonly kind: "either"; readonly plain: Help; readonly inMapper: Help }
  | readonly Help[];
