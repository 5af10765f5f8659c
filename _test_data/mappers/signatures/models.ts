export interface User {
  id: number;
  name: string;
}
export interface Stats {
  id: number;
  posts: string;
}
export interface Profile {
  id: string;
  name: string;
  posts: number;
  isOwner: boolean;
  line: string;
}

export interface PageWire<T> {
  data: T[];
  total_count: string;
}
export interface Page<T> {
  data: T[];
  totalCount: number;
}
