export type Shape = { kind: "circle"; radius: string } | { kind: "group"; parts: Shape[] };
export type ShapeDto = { type: "CIRCLE"; radius: number } | { type: "GROUP"; parts: ShapeDto[] };

export type Input =
  | { device: "mouse"; action: "down"; at: string }
  | { device: "mouse"; action: "up"; at: string }
  | { device: "key"; at: string };
export type InputDto =
  | { device: "MOUSE"; action: "DOWN"; at: number }
  | { device: "MOUSE"; action: "UP"; at: number }
  | { device: "KEY"; at: number };

export class Cat {
  lives = 9;
}
export class Dog {
  tricks = 0;
}

export interface Mixed {
  pet: Cat | Dog | Date;
  ids: string | readonly string[];
  width: string;
  big: string;
  contact: { email: string } | { phone: number };
}
export interface MixedDto {
  pet: { lives: string } | { tricks: string } | string;
  ids: number | number[];
  width: number | "auto";
  big: number | bigint;
  contact: { email: string } | { phone: string };
}
