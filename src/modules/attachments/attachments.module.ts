import { Module } from '@nestjs/common';
import { AttachmentsController } from './attachments.controller';

@Module({ imports: [TypeOrmModule.forFeature([AttachmentEntity])], controllers: [AttachmentsController], providers: [AttachmentsService], exports: [AttachmentsService] })
export class AttachmentsModule {}
