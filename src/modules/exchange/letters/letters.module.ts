import { Module } from '@nestjs/common';
import { LetterDesk } from './letter-desk';
import { LettersController } from './letters.controller';

@Module({ controllers: [LettersController], providers: [LetterDesk] })
export class LettersModule {}
