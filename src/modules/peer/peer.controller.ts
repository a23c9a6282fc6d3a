import { Controller, Get, Param, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Allow } from '../../platform/http/access';
import { sendDownload } from '../../platform/http/download';
import { ApiFile } from '../../platform/http/file-route';
import { PeerOverviewDto } from './peer.dto';
import { PeerService } from './peer.service';

@ApiTags('Evidence')
@Controller('peer')
export class PeerController {
  constructor(private readonly peers: PeerService) {}

  @Get()
  @Allow('admin', 'officer')
  @ApiOperation({ summary: "The other side's own installation: keys, differences and checkpoints" })
  @ApiOkResponse({ type: PeerOverviewDto })
  overview(): Promise<PeerOverviewDto> {
    return this.peers.overview();
  }

  @Get('checkpoints/:sha256')
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'A checkpoint that it has mailed, for `bidasoa verify`' })
  @ApiFile('application/octet-stream')
  async checkpoint(@Param('sha256') sha256: string, @Res() reply: FastifyReply): Promise<void> {
    await sendDownload(reply, await this.peers.checkpoint(sha256));
  }
}
