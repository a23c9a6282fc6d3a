import type { Station } from '../../src/domain/stations/station';
import { LodgingService } from '../../src/modules/requests/writing/lodging.service';
import { sampleStation } from '../stations/sample-station';
import { type AppOptions, startApp } from '../support/app';
import type { TestUser } from '../support/users';

export type Stage = Awaited<ReturnType<typeof openStage>>;

/** A sandbox with its cast, and the few moves that stories of certificates and letters are made of. */
export async function openStage(options: AppOptions = {}) {
  const app = await startApp({ now: '2027-01-14T09:00:00Z', ...options });
  const cast = await app.addCast();

  const post = async (user: TestUser, path: string, body: object = {}) => {
    const answer = await user.post(path, body);
    if (answer.status >= 300) throw new Error(`${path}: ${JSON.stringify(answer.body)}`);
    return answer.body;
  };
  const act = (user: TestUser, reference: string, path: string, body?: object) =>
    post(user, `/requests/${reference}/${path}`, body);
  const on = (day: string) => app.setClock(`${day}T09:00:00Z`);
  const lodge = async (station: object = {}, rest: object = {}, user = cast.fr): Promise<string> =>
    (await post(user, '/requests', { station: { ...sampleStation, ...station }, ...rest }))
      .reference;

  return {
    app,
    ...cast,
    post,
    act,
    on,
    lodge,
    upload: async (filename: string, content: string) => ({
      id: (
        await post(
          cast.fr,
          `/attachments?filename=${encodeURIComponent(filename)}`,
          Buffer.from(content),
        )
      ).id as string,
    }),
    /** Lodged on 14 January and reminded on 14 February: the clock is left past its last day, 16 March. */
    async lodgeUnanswered(station?: object, rest?: object) {
      await on('2027-01-14');
      const reference = await lodge(station, rest);
      await on('2027-02-14');
      await act(cast.fr, reference, 'reminder');
      await on('2027-03-20');
      return reference;
    },
    async lodgeBatch(size: number, name = 'Lot', changes: Partial<Station> = {}) {
      const lodgings = Array.from({ length: size }, (_, index) => ({
        station: {
          ...sampleStation,
          ...changes,
          name: `${name} ${index + 1}`,
          azimuthDeg: index % 360,
        } as Station,
      }));
      const { batchId } = await app.database.transaction(() =>
        app.get(LodgingService).lodge(cast.fr.caller, lodgings, { batchName: 'Lot' }),
      );
      return batchId!;
    },
    setSpainAbsent: (absent: boolean) =>
      app.database.query(
        `UPDATE administrations SET by_correspondence = $1, email = 'buzon@es.example.org' WHERE code = 'ES'`,
        [absent],
      ),
  };
}
