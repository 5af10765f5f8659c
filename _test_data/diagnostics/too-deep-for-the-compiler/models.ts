// The reader meets this limit first, and a checker reports it only once.
type Zeros<Length, Made extends unknown[] = []> = Made["length"] extends Length
  ? Made
  : [...Zeros<Length, [...Made, 0]>];

interface Box<Length> {
  values: Zeros<Length>;
}

export type Deep = Box<200>;

export interface Open {
  values: unknown;
}
