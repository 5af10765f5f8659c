export interface Book {
  title: string;
}

export interface Stock {
  copies: number;
}

export interface Listing {
  title: string;
  copies: number;
}
