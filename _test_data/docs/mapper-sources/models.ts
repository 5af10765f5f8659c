export interface Book {
  id: number;
  title: string;
}

export interface Stock {
  id: number;
  copies: number;
}

export interface Listing {
  id: number;
  title: string;
  copies: number;
  featured: boolean;
}
