import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { BatchEntity } from '../requests/entities/batch.entity';
import { RequestsModule } from '../requests/requests.module';
import { Note } from './note.entity';
import { NotesController } from './notes.controller';
import { NotesRepository } from './notes.repository';
import { NotesService } from './notes.service';

/** It exports nothing and no module may import it, so a note cannot reach a paper or a mail. */
@Module({
  imports: [TypeOrmModule.forFeature([Note, BatchEntity]), RequestsModule],
  controllers: [NotesController],
  providers: [NotesService, NotesRepository],
})
export class NotesModule {}
