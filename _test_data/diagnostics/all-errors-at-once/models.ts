export interface Parcel {
  sent: boolean;
  post_code: string;
  postCode: string;
}

export interface Label {
  sent: Date;
  POSTCODE: string;
  carrier: string;
}
