import {
  BaseEntity,
  Column,
  CreateDateColumn,
  Entity,
  ManyToOne,
  OneToMany,
  PrimaryGeneratedColumn,
  type Relation,
} from "typeorm";

export enum Role {
  Reader = "reader",
  Editor = "editor",
}

@Entity()
export class Writer extends BaseEntity {
  @PrimaryGeneratedColumn()
  id: number;

  @Column({ name: "display_name" })
  name: string;

  @Column("varchar", { name: "mail", nullable: true })
  email: string | null;

  @Column("text")
  role: Role = Role.Reader;

  @Column({ select: false })
  passwordHash?: string;

  @CreateDateColumn()
  createdAt: Date;

  @OneToMany(() => Article, (article) => article.writer)
  articles: Relation<Article>[];

  get initial(): string {
    return this.name.charAt(0);
  }
}

@Entity()
export class Article {
  @PrimaryGeneratedColumn()
  id: number;

  @Column()
  title: string;

  @ManyToOne(() => Writer, (writer) => writer.articles)
  writer?: Relation<Writer>;
}
