export interface Resource {
  id: string;
  // oxlint-disable-next-line typescript/no-explicit-any -- The wire type says nothing more.
  attributes: any;
}

export interface Shop {
  id: string;
  name: string;
  zip?: number;
}
