export interface Source {
  triple: [string, string, string];
  one: string;
  keys: Map<{ id: string }, string>;
}
export interface Target {
  triple: [string, string];
  one: string[];
  keys: Record<string, string>;
}
