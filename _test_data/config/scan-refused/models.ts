/** @datamapper --to B --inverze */
export interface A {
  /** @datamapper --to B */
  id: number;
}

/**
 * @datamapper -i
 * @datamapper --to A --check
 */
export interface B {
  id: string;
}
