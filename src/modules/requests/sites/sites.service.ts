import { Injectable } from '@nestjs/common';
import { siteNameOf } from '../../../domain/stations/site';
import type { Page } from '../../../platform/http/paging';
import { OccasionService } from '../../agreement/occasion.service';
import type { Listing } from '../reading/register.repository';
import { DossiersRepository } from '../storage/dossiers.repository';
import { RequestPresenter } from '../views/request-presenter';
import type { Viewer } from '../views/request-view';
import type { SiteDto } from './site.dto';
import { SitesRepository } from './sites.repository';

@Injectable()
export class SitesService {
  constructor(
    private readonly sites: SitesRepository,
    private readonly dossiers: DossiersRepository,
    private readonly presenter: RequestPresenter,
    private readonly occasions: OccasionService,
  ) {}

  async list(viewer: Viewer, listing: Listing): Promise<Page<SiteDto>> {
    const occasion = await this.occasions.read();
    const found = await this.sites.list(viewer.caller, listing, occasion.now);
    const dossiers = await this.dossiers.load(found.items.flatMap(({ requestIds }) => requestIds));
    const views = await this.presenter.present(dossiers, viewer, occasion);
    const ids = found.items.map(({ id }) => id);
    const sizes = await this.sites.sizes(viewer.caller, ids, occasion.now);
    const items = found.items.map(({ id, total, requestIds }) => {
      const requests = views.splice(0, requestIds.length);
      const name = siteNameOf(requests.map(({ station }) => station.name));
      return { id, name, total, others: sizes.get(id)! - total, requests };
    });
    return { ...found, items };
  }
}
