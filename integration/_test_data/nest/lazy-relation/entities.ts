import { Entity, OneToMany } from "typeorm";

@Entity()
export class Category {
  @OneToMany(() => Category, "parent")
  children!: Promise<Category[]>;
}

export interface CategoryDto {
  children: CategoryDto[];
}
