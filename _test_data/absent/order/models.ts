export interface Loose {
  value?: string | null | undefined;
}
export interface Landing {
  /** @map value */
  any?: number | null;
  /** @map value default=5 */
  nullOrDefault: number | null;
  /** @map value default=5 */
  optionalDefault?: number;
  /** @map value */
  optional?: number;
  /** @map value */
  undefinable: number | undefined;
  /** @map value */
  nullable: number | null;
  /** @map value */
  both: string | null | undefined;
  /** @map value func-from=shout default="quiet" */
  wrapped: string;
  /** @map value func-from=describe */
  given: string;
}
export class Instance {
  /** @map value */
  kept: number = 7;
  /** @map value */
  readonly nullable: string | null = "initial";
}
export interface Demanding {
  value: number;
}
export interface Zeroed {
  value: number;
}
export interface Empties {
  text: string;
  count: number;
  flag: boolean;
  big: bigint;
  needed: string;
}
export interface Emptied {
  /** @map ,omitempty */
  text?: string;
  /** @map ,omitempty default=1 */
  count: number;
  /** @map ,omitempty */
  flag: boolean | null;
  /** @map ,omitempty */
  big?: string;
  /** @map ,omitempty */
  needed: string;
}
export interface Parent {
  a: { b?: { c: string | null } } | null;
}
export interface Child {
  /** @map a.b.c */
  leaf?: number | null;
  /** @map a.b.c default="none" */
  text: string;
}
