import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A call for more information, and its answer. */
@Entity('questions')
export class QuestionEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') requestId!: string;
  @Column('text') text!: string;
  @Column('timestamptz') askedAt!: Date;
  @Column('text', { nullable: true }) answer!: string | null;
  @Column('timestamptz', { nullable: true }) answeredAt!: Date | null;
}
