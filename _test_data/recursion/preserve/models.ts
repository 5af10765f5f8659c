export interface Author {
  name: string;
  books: Book[];
  address: { city: string };
}
export interface Book {
  year: number;
  author: Author;
  shelf: Shelf;
}
export interface Shelf {
  row: number;
}

export class AuthorView {
  books: BookView[] = [];
  address!: { city: string; known?: never };
  constructor(readonly name: string) {}
}
export interface BookView {
  year: string;
  author: AuthorView;
  shelf: ShelfView;
}
export interface ShelfView {
  row: string;
}
