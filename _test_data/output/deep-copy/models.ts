export class Handle {
  id = 1;
}
export interface Meta {
  seen: Date[];
  flags: Set<string>;
}
export interface State {
  meta: Meta;
  byId: Map<number, Meta>;
  handle: Handle;
  at: Date | null;
  any: unknown;
}
