export interface TwoFields {
  channel?: { kind: "email"; address: string; label: string } | { kind: "phone"; digits: string };
}

export interface OneCase {
  channel?: { kind: "email"; address: string } | { kind: "post"; address: string };
}

export interface ContactPatch {
  email?: string | null;
  phone?: string;
}

export interface Call {
  at: Date;
}
