import { Injectable } from '@nestjs/common';
import type { Page } from '../../../platform/http/paging';
import { invalid } from '../../../platform/problems/problem';
import { type Caller, isStaff } from '../../accounts/caller';
import { UsersService } from '../../accounts/users/users.service';
import { namedRequests } from '../reading/named-requests';
import { DossiersRepository } from '../storage/dossiers.repository';
import type { HandledDto, HandlerDto, HandlingDto } from './handling.dto';
import { HandlingRepository } from './handling.repository';

@Injectable()
export class HandlingService {
  constructor(
    private readonly handlings: HandlingRepository,
    private readonly dossiers: DossiersRepository,
    private readonly users: UsersService,
  ) {}

  async listHandlers({ administration }: Caller): Promise<Page<HandlerDto>> {
    const items = (await this.users.findActive())
      .filter((user) => isStaff(user) && user.administration === administration)
      .map(({ userId: id, name }) => ({ id, name }))
      .sort((a, b) => a.name.localeCompare(b.name));
    return { items, nextCursor: null };
  }

  async set(caller: Caller, body: HandlingDto): Promise<HandledDto> {
    if (body.handler === undefined && body.triage === undefined) {
      const message = 'or else triage must be given';
      throw invalid([{ field: 'handler', code: 'handler-or-triage', message }]);
    }
    if (body.handler) await this.requireColleague(caller, body.handler);
    const names = await namedRequests(body, this.dossiers);
    const ids = await this.dossiers.findIds(caller, body.requests ?? names);
    await this.handlings.write(ids, caller.administration, body);
    return { done: ids.length };
  }

  private async requireColleague(caller: Caller, id: string): Promise<void> {
    const { items } = await this.listHandlers(caller);
    if (items.some((handler) => handler.id === id.toLowerCase())) return;
    const message = 'must be an active admin or officer of your Administration';
    throw invalid([{ field: 'handler', code: 'not-a-colleague', message }]);
  }
}
