import type { Mapper } from "datamapper";

export interface KiteWire {
  id: string;
  status: string;
  attributes: { wing_span: number; colour: string; shop_url: string; status: string };
}

export interface Kite {
  id: string;
  wingSpan: number;
  colour: string;
  website: string;
}

export interface KiteCard {
  status: string;
  colour: string;
  attributes: { colour: string };
}

export const byTarget = {
  name: "toKite",
  onNull: "keep",
  from: { fields: { attributes: "..." } },
  fields: { website: "attributes.shop_url" },
} satisfies Mapper<KiteWire, Kite>;

export const bySource = {
  name: "toKiteAgain",
  from: { fields: { attributes: "...", "attributes.shop_url": "website" } },
} satisfies Mapper<KiteWire, Kite>;

export const cards = {
  name: "toCard",
  from: { fields: { attributes: "..." } },
  fields: { attributes: "attributes", status: "status" },
} satisfies Mapper<KiteWire, KiteCard>;

export interface Listing {
  id: string;
  status: string;
  saleStatus: string;
  wingSpan: number;
  colour: string;
  website: string;
}

export const listings = {
  name: "toListing",
  inverse: { name: "toWire" },
  from: { fields: { attributes: "...", "attributes.status": "saleStatus" } },
  fields: { website: "attributes.shop_url" },
} satisfies Mapper<KiteWire, Listing>;
