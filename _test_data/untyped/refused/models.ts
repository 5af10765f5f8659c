export type Id = string & { readonly brand: "Id" };
export enum Size {
  Word = "word".length,
  Page = 4096,
}
export interface Target {
  id: Id;
  lists: string[] | number[];
  objects: { id: string } | { id: number };
  size: Size;
}

export type Environment = Record<string, string | undefined>;
export interface Settings {
  db: { host: string };
  tags: string[];
}
