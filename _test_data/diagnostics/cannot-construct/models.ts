export interface Row {
  legs: number;
}
export abstract class Animal {
  legs = 4;
}
