export interface Row {
  id: string;
}

export enum Order {
  Newest,
  Oldest,
}

export interface Closable {
  close(): void;
}

/** @mock */
export interface Store<T extends Row = Row> extends Closable {
  find(id: string): Promise<T | undefined>;
  find(ids: readonly string[], order?: Order): Promise<T[]>;
  save(...rows: T[]): Promise<void>;
  pluck<K extends keyof T>(key: K, keep: (value: T[K]) => boolean): T[K][];
}
