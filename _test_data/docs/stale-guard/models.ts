export interface Row {
  id: string;
  home: { zip: string; town: string };
}

export interface Place {
  zip: string;
}

export interface Card {
  id: string;
  home: Place;
}
