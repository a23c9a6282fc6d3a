import { Entity, PrimaryColumn } from 'typeorm';

@Entity('noted_requests')
export class NotedRequest {
  @PrimaryColumn('uuid') noteId!: string;
  @PrimaryColumn('uuid') requestId!: string;
}
