export interface Book {
  id: number;
}

export interface Film {
  id: number;
  minutes: number;
}

export interface Song {
  id: number;
}

export interface Card {
  id: string;
}

export interface Page<Item> {
  items: Item[];
}

export interface Shelf {
  shelf: number;
}

export interface Placed {
  id: string;
  shelf: string;
}
