export interface Query {
  count: number;
  then(listener: (count: number) => void): void;
}

export interface Job {
  query: Query;
  total: PromiseLike<number>;
}

export interface JobDto {
  query: { count: string };
  total: Promise<string>;
}
