import { Column, Entity, PrimaryGeneratedColumn } from "typeorm";

@Entity()
export class Writer {
  @PrimaryGeneratedColumn()
  id: number;

  @Column({ name: "display_name" })
  name: string;
}

export interface WriterRow {
  id: number;
  display_name: string;
}
