export interface Pet {
  name: string;
}
export interface Tag {
  label: string;
}
export type Pets = Pet | Pet[];
export interface Home {
  pet: Pets | null;
  optional: Pets;
  fallback: number | number[];
  list: Pets[];
  byRoom: Record<string, Pets>;
  either: Pet[];
  late: string | string[];
}
export interface HomeDto {
  pet: Pet | null;
  optional?: Pet;
  /** @map default=7 */
  fallback: number;
  list: (Pet | null)[];
  byRoom: Record<string, Pet | null>;
  either: Pet | boolean | null;
  late: string | null;
}
export interface Patch {
  pet?: Pets;
  count?: number | number[];
}
export interface Owner {
  pet: Pet | null;
  count: number | null;
}

export interface Chip {
  tag: Tag | null;
}

export class Option<T> {
  constructor(private readonly held: T | null) {}
  orNull(): T | null {
    return this.held;
  }
}
export interface Visit {
  at: Option<Date>;
  again: Option<Date> | null;
  missing: Option<Date>;
}
export interface VisitDto {
  at: string | null;
  again: string | null;
  missing?: string;
}

export interface Kennel {
  /** @map func-to=tagOf */
  tag: Pet[];
  /** @map func-to=labelOrNone */
  label: Pet[];
}
export interface KennelDto {
  tag: Tag | null;
  label: string;
}
