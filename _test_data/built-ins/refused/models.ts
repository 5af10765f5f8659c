export type Id = string & { readonly brand: "Id" };
export interface Source {
  at: Date;
  id: string;
  size: "small" | "large";
}
export interface Target {
  at: number;
  id: Id;
  size: number;
}
