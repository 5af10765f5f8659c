export interface Secrets {
  /** @map "-" */
  quoted?: string;
  /** @map -- */
  doubled?: string;
  /** @map — */
  typographic?: string;
  /** @map: - */
  colon?: string;
  /** @map("-") */
  called?: string;
}
export interface Copy {
  id?: string;
}
