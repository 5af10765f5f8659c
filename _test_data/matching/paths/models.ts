export interface Report {
  labels: Record<string, string>;
  author: { first_name: string } | null;
}
export interface Summary {
  /** @map labels.colour */
  colour?: string;
  /** @map author.firstName default="nobody" */
  by: string;
}

export interface Audit {
  by: string;
  /** @map ... prefix=at_ */
  time: { day: number };
  /** @map - */
  trace?: string;
}
export interface Entry {
  /** @map ... prefix=created_ */
  created: Audit;
  /** @map ... prefix=deleted_ */
  deleted?: Audit;
}
export interface Stored {
  createdBy: string;
  created_at_day: string;
  deleted_by: string | null;
  deleted_at_day: string | null;
}

export interface Sparse {
  sizeWidth: number | null;
  sizeHeight?: number;
  markText: string | null;
}
export interface Dense {
  /** @map default={"width":1,"height":1} */
  size: { width: number; height: number };
  mark: {
    text: string;
    kind: "mark";
    /** @map default=12 */
    points: number;
  } | null;
}

export interface Vault {
  /** @map - */
  secret: { code: string };
  owner: {
    name: string;
    /** @map - */
    pin: string;
  };
}
export interface Window {
  secretCode?: string;
  ownerPin?: string;
  /** @map owner.pin */
  pin?: string;
  ownerName: string;
}

export interface Odd {
  constructor?: string;
  größe: string;
  _id: string;
  id: string;
  0: string;
}
export interface Even {
  constructor?: number;
  GRÖßE: string;
  _id: string;
  id: string;
  "0": number;
}

export interface Labelled {
  /** @map labels.colour */
  colour?: string;
  /** @map labels.size */
  size?: number;
}
export interface Bag {
  labels: Record<string, string>;
}
