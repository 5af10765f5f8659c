export interface Link {
  next: Link | null;
}
export class Frozen {
  constructor(readonly next: Frozen | null) {}
}
export interface Grows<T> {
  left?: Grows<[T]>;
  right?: Grows<{ item: T }>;
  value: T;
}
