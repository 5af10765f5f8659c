export interface Line {
  /** @map amount */
  price: string;
}
export interface LineDto {
  amount: number;
}
export interface Order {
  id: string;
  lines: Line[];
}
export interface OrderDto {
  id: number;
  lines: LineDto[];
}
export interface Basket {
  first: Line;
}
export interface BasketDto {
  first: LineDto;
}
export interface OrderPatch {
  id?: string;
  lines?: Line[];
}
export interface Guest {
  name: string;
}
export interface Stop {
  guest: Guest;
}
export interface StopDto {
  guest: string;
}
export interface Visit {
  day: string;
  stop: Stop;
}
export interface VisitDto {
  day: number;
  stop: StopDto;
}
export interface VisitPatch {
  day?: string;
  stop?: { guest?: Guest };
}
export interface Raw {
  flags: string[];
}
export interface RawDto {
  flags: boolean[];
}
export interface Outer {
  raw: Raw;
}
export interface OuterDto {
  raw: RawDto;
}
export interface Bare {
  flag: string;
}
export interface BareDto {
  flag: boolean;
}
export interface Link {
  value: string;
  next?: Link;
}
export interface LinkDto {
  value: number;
  next?: LinkDto;
}
