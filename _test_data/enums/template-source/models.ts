export interface A {
  width: `${number}px`;
}
export interface B {
  width: "1px" | "auto";
}
