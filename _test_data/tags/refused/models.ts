export interface Source {
  a: string;
  /** @map ... */
  list: string[];
  /** @map default="none" */
  count: number;
  /** @map place.twon */
  town: string;
}
export interface Target {
  /** @map a default = "x" */
  spaced: string;
  /** @map a,omitEmpty */
  flag: string;
  /** @map a omit-empty */
  loose: string;
  /** @map "a */
  open: string;
  /** @map a prefix=x */
  prefixed: string;
  /** @map a func-from=nowhere */
  named: string;
  /** @map a default=null */
  notNull: string;
  /** @map a default=guest */
  unquoted: string;
  /** @map default={"x":1,"y":2} */
  point: { x: number };
  /** @map @odata.id */
  link?: string;
  /** @map a */
  twice: string; // @map b
  /** @map aa */
  mistyped?: string;
  place: { town?: string };
  /** @map default="2024-01-01" */
  since: Date;
  /** @map default=huge */
  size: "small" | "large";
  /** @map ... */
  parent?: Target;
  /** @map default="a-b" */
  range: `${number}-${number}`;
}
export interface Plain {
  name: string;
  password: string;
}
export interface Other {
  name: string;
}
