export interface Account {
  id: string;
  email: string | null;
  /** @map created epoch=seconds */
  createdAt: Date;
  address: { city: string | null; postalCode: string | null } | null;
  metadata: Map<string, string>;
  taxExempt: "none" | "exempt" | "reverse" | null;
}

export interface Signup {
  email: string;
  name: string | null;
  address: { city: string; postalCode: string };
  metadata: Map<string, string>;
}

export type Buyer = { deleted: true; id: string } | { deleted?: undefined; id: string; email: string | null };

export interface Ticket {
  id: bigint;
  title: string;
  createdAt: Date;
  htmlUrl: URL;
  /** @map user.login */
  author: string | null;
  reactions?: {
    /** @map "+1" */
    likes: number;
  };
  labels: (string | { name?: string })[];
}
