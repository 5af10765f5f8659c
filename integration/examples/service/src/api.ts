// The client's view. `joined_at` finds `joinedAt` without a tag.
export interface CustomerResponse {
  id: string;
  name: string;
  phone?: string;
  plan: "free" | "team-plus";
  is_paying: boolean;
  preferences: { language: string; newsletter: boolean };
  joined_at: string;
}

/** A missing key leaves the value alone, and `null` clears it. */
export interface CustomerPatch {
  name?: string;
  phone?: string | null;
  plan?: "free" | "team-plus";
  preferences?: { language?: string; newsletter?: boolean };
}
