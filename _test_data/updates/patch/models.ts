export interface UserPatch {
  age?: string | null;
  bio?: string | null;
  roles?: string[];
  address?: { city?: string; zip?: string } | null;
}

export interface User {
  id: number;
  /** @map default=18 */
  age: number;
  bio: string | null;
  roles: string[];
  address: { city: string; zip: number } | null;
}
