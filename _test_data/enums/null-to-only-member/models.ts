export enum Consent {
  Given = "GIVEN",
}

export interface Form {
  consent: "given" | null;
}

export interface Signup {
  consent: Consent;
}
