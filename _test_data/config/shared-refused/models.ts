export interface A {
  id: number;
}
export interface B {
  id: string;
}
export interface C {
  id: bigint;
}
