export interface Draft {
  /** @map title omitempty */
  heading: string;
  views?: number;
  body: string;
}
export interface Post {
  title: string;
  /** @map default=many */
  views: number;
  /** @map body func-form=trim */
  body: string;
}
