export interface UserRow {
  user_id: string;
  created_at: string;
  nickname: string | null;
}

export interface User {
  /** @map user_id */
  id: number;
  createdAt: Date;
  nickname?: string;
}
