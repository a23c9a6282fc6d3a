import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';
import type { ListedStation } from '../../../domain/stations/listed-station';
import { Clock } from '../../../platform/database/clock';
import { Idempotency } from '../../../platform/idempotency/idempotency';
import type { FieldIssue } from '../../../platform/problems/problem';
import type { Caller } from '../../accounts/caller';
import { Operator } from '../../accounts/storage/operator.entity';
import { previewOf } from '../../exchange/imports/preview';
import { ColumnMappingRepository } from '../../exchange/imports/stations/column-mapping.repository';
import { checkLodgingRights } from '../../exchange/imports/stations/lodging-rights';
import { ReaderThreads } from '../../exchange/imports/threads/reader-threads';
import { hasErrors, nothingLeft, RowsRefused } from '../../exchange/imports/transfer/rows-refused';
import type { Watcher } from '../../exchange/imports/transfer/send-rows';
import type { Upload } from '../../exchange/imports/transfer/upload';
import { parseCorrections } from '../../exchange/reading/corrections';
import type { Reading } from '../../exchange/reading/reading';
import type { LoadDto, LoadQueryDto } from './own-stations.dto';
import { OwnStationsRepository } from './own-stations.repository';
import { OwnStationsService } from './own-stations.service';

function notOwn(country: Country): FieldIssue {
  const message = `must be ${country}: the list holds your own stations only`;
  return { field: 'country', code: 'not-own-station', message, params: { country } };
}

@Injectable()
export class ListLoadingService {
  constructor(
    private readonly stations: OwnStationsRepository,
    private readonly list: OwnStationsService,
    @InjectRepository(Operator) private readonly operators: Repository<Operator>,
    private readonly threads: ReaderThreads,
    private readonly mappings: ColumnMappingRepository,
    private readonly idempotency: Idempotency,
    private readonly clock: Clock,
  ) {}

  async run(caller: Caller, upload: Upload<LoadQueryDto>, watcher: Watcher): Promise<LoadDto> {
    const { administration } = caller;
    const { options, keyed } = upload;
    const operators = await this.operators.findBy({ administration });
    const reading = await this.read(caller, upload, operators, watcher);
    const preview = previewOf(reading);
    if (!options.commit)
      return { committed: false, replaces: await this.stations.summary(caller), ...preview };

    const outcome = await this.idempotency.once(caller, keyed, async () => {
      if (reading.rows.length === 0) throw nothingLeft();
      if (hasErrors(reading)) throw new RowsRefused(preview);
      const replaces = await this.stations.summary(caller);
      await this.list.clear(caller, options.replaces);
      const ids = new Map<string | undefined, string>(operators.map(({ name, id }) => [name, id]));
      const loadedAt = await this.clock.now();
      await this.stations.add(
        { administration, id: randomUUID(), filename: options.filename ?? null, loadedAt },
        reading.rows.map(({ station, operator }) => ({
          station: station as ListedStation,
          operatorId: ids.get(operator) ?? null,
        })),
      );
      return { committed: true, replaces };
    });
    return { ...outcome, ...preview };
  }

  private async read(
    caller: Caller,
    { file, options }: Upload<LoadQueryDto>,
    operators: Operator[],
    watcher: Watcher,
  ): Promise<Reading> {
    const { administration, userId } = caller;
    const fill = [
      ...(options.operator ? [`operator=${options.operator}`] : []),
      ...(options.fill ?? []),
    ];
    const remembered = options.remember ? await this.mappings.of(userId) : {};
    const reading = await this.threads.readStations(
      file,
      { ...parseCorrections({ ...options, fill }), remembered, listOf: administration },
      watcher.stage('checking'),
    );
    if (options.remember && options.column) await this.mappings.keep(userId, reading.columns);
    checkLodgingRights({ caller, requester: administration }, operators, reading.rows, notOwn);
    return reading;
  }
}
