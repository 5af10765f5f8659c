export interface User {
  id: number;
  name: string;
  bio: string | null;
}

export interface UserPatch {
  name?: string;
  bio?: string | null;
}
