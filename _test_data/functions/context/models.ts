export interface Money {
  cents: number;
}
export interface Line {
  price: Money;
  parts: Line[];
}
export interface LineDto {
  price: string;
  parts: LineDto[];
}
export interface Order {
  lines: Record<string, Line>;
  at: Date;
  count: number;
  size: bigint;
  code: string;
  paid: boolean;
}
export interface OrderDto {
  lines: Record<string, LineDto>;
  at: string;
  count: string;
  size: string;
  code: number;
  paid: string;
  /** @map - */
  secret: string;
}
export interface Note {
  text: string;
}
export interface Nulls {
  given: Note | null;
  missing?: Note;
  needed?: Note | null;
  withDefault: Note | null;
  items: (Note | null)[];
  wrapped: Note | null;
  result: Note;
  dropped: Note;
}
export interface NullsDto {
  given: string;
  missing: string | null;
  needed: string;
  /** @map default="usual" */
  withDefault: string;
  items: string[];
  wrapped: number | null;
  /** @map default=-1 */
  result: number;
  dropped?: number;
}
