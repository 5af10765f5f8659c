export interface ShopResource {
  id: string;
  attributes: { display_name: string; is_open: boolean; shop_url: string };
  relationships: { owner: { data: { id: string } } };
}

export interface Shop {
  id: string;
  displayName: string;
  isOpen: boolean;
  website: string;
  ownerId: string;
}
