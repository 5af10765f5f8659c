export enum Format {
  Paper,
  Audio,
}
export interface Book {
  id: number;
  format: Format;
  shelf: Shelf;
  sequel?: Book;
}
export interface Shelf {
  name: string;
}
