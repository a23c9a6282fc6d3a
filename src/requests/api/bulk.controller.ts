import { applyDecorators, Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../http/access';
import type { Act } from '../../procedure/acts';
import type { Dossier } from '../history/dossier';
import { proposalOf, REMINDER, responseOf } from './acts-of-bodies';
import { BulkActDto, BulkProposeExtensionDto, BulkRespondDto, BulkResultsDto } from './bulk.dto';
import { BulkService } from './bulk.service';
import { Acting, type ActingViewer } from './call';

function BulkAct(path: string, summary: string): MethodDecorator {
  return applyDecorators(
    Post(path),
    HttpCode(200),
    ApiOperation({ summary }),
    ApiOkResponse({ type: BulkResultsDto }),
  );
}

@ApiTags('Acts')
@Allow('admin', 'officer')
@Controller('bulk')
export class BulkController {
  constructor(private readonly bulk: BulkService) {}

  @BulkAct('response', 'Give many requests the same response')
  respond(@Acting() by: ActingViewer, @Body() body: BulkRespondDto): Promise<BulkResultsDto> {
    return this.bulk.perform(by, body, responseOf(body));
  }

  @BulkAct('reminder', 'Send the reminder of many requests')
  remind(@Acting() by: ActingViewer, @Body() body: BulkActDto): Promise<BulkResultsDto> {
    return this.bulk.perform(by, body, REMINDER);
  }

  @BulkAct('extensions', 'Propose the same extension on many requests')
  propose(
    @Acting() by: ActingViewer,
    @Body() body: BulkProposeExtensionDto,
  ): Promise<BulkResultsDto> {
    return this.bulk.perform(by, body, () => proposalOf(body));
  }

  @BulkAct('extensions/accept', 'Consent to the latest proposal on many requests')
  accept(@Acting() by: ActingViewer, @Body() body: BulkActDto): Promise<BulkResultsDto> {
    return this.bulk.perform(by, body, (dossier) => onLatestProposal('accept-extension', dossier));
  }

  @BulkAct('extensions/decline', 'Decline the latest proposal on many requests')
  decline(@Acting() by: ActingViewer, @Body() body: BulkActDto): Promise<BulkResultsDto> {
    return this.bulk.perform(by, body, (dossier) => onLatestProposal('decline-extension', dossier));
  }
}

function onLatestProposal(name: 'accept-extension' | 'decline-extension', { state }: Dossier): Act {
  return { name, extensionId: state.extensions.at(-1)?.id ?? '' };
}
