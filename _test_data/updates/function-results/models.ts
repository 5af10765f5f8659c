export interface Track {
  id: number;
  title: string;
  rating?: number;
}
export interface Cover {
  url: string;
  width: number;
  credit?: string;
}
export interface Album {
  /** @map merge-by=id */
  tracks: Track[];
  /** @map func-from=parseTracks merge-by=id */
  bonus: Track[];
  /** @map merge-by=id */
  demos: Track[];
  cover: Cover;
  back: Cover;
}
export interface AlbumEdit {
  tracks?: Track[];
  bonus?: string;
  demo?: string;
  coverWidth?: string;
  backUrl?: string;
}
