export interface Promise {
  at: globalThis.Date;
  tags: string[];
  n: string;
}
export interface Set {
  at: string;
  tags: globalThis.Set<string>;
  n: Record;
}
export interface Record {
  n: string;
}
