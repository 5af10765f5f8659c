export const round = (value: number): number => Math.round(value);
export const lower = (text: string): string => text.toLowerCase();

export interface Plain {
  name: string;
}
export interface PlainDto {
  name: string;
}

export interface Shelf {
  size: Size;
}
export interface ShelfDto {
  size: SizeDto;
}
export interface Size {
  full_width: number;
}
export interface SizeDto {
  fullWidth: number;
}

export interface Tagged {
  /** @map func-to=lower */
  name: string;
  note?: string;
}
export interface TaggedDto {
  name: string;
}
