import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Language } from '../../../domain/procedure/language';
import { COUNTRIES } from '../../../domain/procedure/parties';
import { decodeCursor, type Page, type PageQuery, toPage } from '../../../platform/http/paging';
import { notFound } from '../../../platform/problems/problem';
import { isId } from '../../../platform/validation/value-rules';
import { AdministrationsService } from '../../accounts/administrations/administrations.service';
import type { Caller } from '../../accounts/caller';
import { DossiersRepository } from '../../requests/storage/dossiers.repository';
import { NoticesRepository } from '../notices.repository';
import { NoticesService } from '../notices.service';
import { Webhook } from './webhook.entity';
import { tell } from '../wording/tell';
import { DeliveriesRepository, type DeliveryRecord } from './deliveries.repository';
import type { DeliveryDto, ResentDto } from './delivery.dto';
import { DESTINATION, Destination } from './destination.entity';
import { QueueRepository } from './queue.repository';

@Injectable()
export class DeliveriesService {
  constructor(
    private readonly deliveries: DeliveriesRepository,
    private readonly queue: QueueRepository,
    private readonly rows: NoticesRepository,
    private readonly notices: NoticesService,
    private readonly dossiers: DossiersRepository,
    private readonly administrations: AdministrationsService,
    @InjectRepository(Destination) private readonly destinations: Repository<Destination>,
    @InjectRepository(Webhook) private readonly webhooks: Repository<Webhook>,
  ) {}

  async failures(
    caller: Caller,
    { cursor, limit }: PageQuery,
    language: Language,
  ): Promise<Page<DeliveryDto>> {
    const before = cursor ? decodeCursor(cursor, 'instant', 'id') : [];
    const records = await this.deliveries.failures(await this.inCareOf(caller), before, limit + 1);
    return toPage(
      await this.describe(records, language),
      limit,
      ({ queuedAt, id }) => [queuedAt.toISOString(), id],
      (row) => row,
    );
  }

  /** What went to an official mailbox or, for a formal letter to a side without one, to its staff. */
  async mailsOf(caller: Caller, request: string, language: Language): Promise<Page<DeliveryDto>> {
    const all = await this.deliveries.mailsOn(await this.dossiers.findId(caller, request));
    const official = all.filter(({ toMailbox }) => toMailbox);
    const standsInForMailbox = ({ form, noticeId, administration }: DeliveryRecord): boolean =>
      form === 'letter' &&
      !official.some(
        (copy) => copy.noticeId === noticeId && copy.administration === administration,
      );
    const shown = all.filter(
      (mail) => mail.status !== 'dropped' && (mail.toMailbox || standsInForMailbox(mail)),
    );
    const mails = await this.describe(shown, language);
    return { items: mails.map((mail) => asSeenBy(caller, mail)), nextCursor: null };
  }

  async resend(caller: Caller, id: string): Promise<ResentDto> {
    const queued =
      isId(id) && (await this.queue.queueFailuresAgain(await this.inCareOf(caller), id));
    if (!queued) throw notFound('failed delivery');
    return { queued };
  }

  async resendAll(caller: Caller): Promise<ResentDto> {
    return { queued: await this.queue.queueFailuresAgain(await this.inCareOf(caller)) };
  }

  /** A side that takes part by correspondence has no admin, so the other side looks after its mailbox. */
  private async inCareOf({ administration, operatorId }: Caller): Promise<string[]> {
    if (operatorId)
      return (await this.webhooks.findBy({ operatorId })).map((own) => DESTINATION.webhook(own).id);
    const sides = await this.administrations.all();
    const absent = COUNTRIES.filter((side) => sides[side].byCorrespondence);
    const own = await this.destinations.findBy({ administration });
    return [...own, ...absent.map(DESTINATION.mailbox)].map(({ id }) => id);
  }

  private async describe(records: DeliveryRecord[], language: Language): Promise<DeliveryDto[]> {
    const rows = await this.rows.find(records.map(({ noticeId }) => noticeId));
    const notices = await this.notices.load(rows, { isOperator: false });
    return records.map(({ noticeId, form, ...delivery }, at) => ({
      ...delivery,
      title: tell(notices[at]!, language).title,
      reference: notices[at]!.dossier?.particulars.reference ?? null,
    }));
  }
}

/** One side does not learn the addresses of the other's staff, which a refusal may quote too. */
function asSeenBy({ administration }: Caller, mail: DeliveryDto): DeliveryDto {
  if (mail.toMailbox || mail.administration === administration) return mail;
  return { ...mail, to: null, lastError: mail.lastError?.replace(/\S+@\S+/g, '…') ?? null };
}
