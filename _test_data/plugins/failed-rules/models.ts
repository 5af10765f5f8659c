export interface Growing<T> {
  inner: Growing<T[]>;
}
export const double = (value: number): number => value * 2;
export const open = <A, B>(value: { inner: A }, convert: (inner: A) => B): B => convert(value.inner);

export interface B {
  throws: number;
  nonsense: number;
  promised: number;
  recurses: number;
  grows: number;
  noModule: number;
  noFunction: number;
  misfit: number;
  deadEnd: string[];
  badArgument: number;
  madeUpType: number;
  refuses: number;
}
export type A = Record<Exclude<keyof B, "grows" | "misfit">, number> & { grows: Growing<number>; misfit: string };
