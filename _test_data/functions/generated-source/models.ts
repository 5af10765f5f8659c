export interface Line {
  price: string;
}
export interface LineDto {
  price: number;
}
export interface Order {
  lines: Line[];
  extra: Line | null;
}
export interface OrderDto {
  lines: LineDto[];
  extra: LineDto | null;
}
