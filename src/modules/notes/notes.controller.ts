import { Body, Controller, Delete, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../platform/http/access';
import { type Page, pageOf, PageQuery } from '../../platform/http/paging';
import { Keyed, type KeyedCall } from '../../platform/idempotency/call';
import type { Caller } from '../accounts/caller';
import { CurrentCaller } from '../accounts/current-caller';
import { BulkNoteDto, NewNoteDto, NoteDto } from './note.dto';
import { NotesService } from './notes.service';

@ApiTags('Notes')
@Allow('admin', 'officer')
@Controller()
export class NotesController {
  constructor(private readonly notes: NotesService) {}

  @Get('requests/:id/notes')
  @ApiOperation({ summary: 'List your side’s notes on a request and on its batch, newest first' })
  @ApiOkResponse({ type: pageOf(NoteDto) })
  ofRequest(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Query() query: PageQuery,
  ): Promise<Page<NoteDto>> {
    return this.notes.ofRequest(caller, id, query);
  }

  @Post('requests/:id/notes')
  @ApiOperation({ summary: 'Put a private note on a request' })
  @ApiCreatedResponse({ type: NoteDto })
  addToRequest(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Param('id') id: string,
    @Body() body: NewNoteDto,
  ): Promise<NoteDto> {
    return this.notes.addToRequest(caller, call, id, body);
  }

  @Get('batches/:id/notes')
  @ApiOperation({ summary: 'List your side’s notes on a batch and on its requests, newest first' })
  @ApiOkResponse({ type: pageOf(NoteDto) })
  ofBatch(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Query() query: PageQuery,
  ): Promise<Page<NoteDto>> {
    return this.notes.ofBatch(caller, id, query);
  }

  @Post('batches/:id/notes')
  @ApiOperation({ summary: 'Put a private note on a batch' })
  @ApiCreatedResponse({ type: NoteDto })
  addToBatch(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Param('id') id: string,
    @Body() body: NewNoteDto,
  ): Promise<NoteDto> {
    return this.notes.addToBatch(caller, call, id, body);
  }

  @Post('bulk/notes')
  @ApiOperation({ summary: 'Put one private note on many requests' })
  @ApiCreatedResponse({ type: NoteDto })
  addToMany(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Body() body: BulkNoteDto,
  ): Promise<NoteDto> {
    return this.notes.addToMany(caller, call, body);
  }

  @Delete('notes/:id')
  @HttpCode(204)
  @ApiOperation({ summary: 'Delete a note of your own, wherever it was put' })
  remove(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<void> {
    return this.notes.remove(caller, id);
  }
}
