const Exclude =
  () =>
  (..._args: unknown[]): void => {};

export class Customer {
  id = 1;
  @Exclude() pin = "0000";
  /** @map hash */
  @Exclude() hash = "h";
}
export interface CustomerRow {
  id: number;
  pin: string;
  hash: string;
}
