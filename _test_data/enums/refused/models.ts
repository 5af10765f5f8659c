export enum Role {
  Admin,
  Guest,
}
export enum Kind {
  Admin,
  System,
}
export enum Size {
  Word = "word".length,
  Page = 4096,
}

export interface Source {
  unmatched: Role;
  byNumber: Role;
  flag: Role;
  computed: Size;
  tie: "readonly" | "none";
}
export interface Target {
  unmatched: Kind;
  byNumber: 0 | 1;
  flag: boolean;
  computed: string;
  tie: "read-only" | "READ_ONLY" | "none";
}
