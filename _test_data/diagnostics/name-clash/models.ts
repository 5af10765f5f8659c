export interface Cat {
  name: string;
}
export interface Dog {
  name: string;
}
export interface Pet {
  name: string;
}
