export interface Colour {
  rgb: number;
}
export interface Swatch {
  rgb: string;
}
