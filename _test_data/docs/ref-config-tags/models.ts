export interface UserRow {
  user_no: number;
  page_size: number | null;
}

export interface User {
  id: number;
  pageSize: number;
}
