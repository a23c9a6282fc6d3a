import type { MigrationInterface, QueryRunner } from 'typeorm';

export class OwnStations1798000000090 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- The SQL twin of cellOf: a tenth of a degree each way.
      CREATE FUNCTION cell_of(station jsonb) RETURNS integer LANGUAGE sql IMMUTABLE PARALLEL SAFE
        RETURN 10000 * floor((station -> 'latitude')::float8 * 10)::integer
          + floor((station -> 'longitude')::float8 * 10)::integer;
      CREATE INDEX requests_by_cell ON requests (cell_of(station), requester);

      CREATE TABLE own_lists (
        administration text PRIMARY KEY REFERENCES administrations,
        id uuid NOT NULL,
        filename text,
        loaded_at timestamptz(3) NOT NULL
      );

      CREATE TABLE own_stations (
        administration text NOT NULL REFERENCES own_lists ON DELETE CASCADE,
        place integer NOT NULL,
        operator_id uuid REFERENCES operators,
        station jsonb NOT NULL,
        carrier_key text COLLATE "C" NOT NULL,
        site_id text COLLATE "C" NOT NULL,
        search_text text COLLATE "C" NOT NULL,
        PRIMARY KEY (administration, place),
        CONSTRAINT a_side_lists_its_own CHECK (station ->> 'country' = administration)
      );
      CREATE INDEX own_stations_by_cell ON own_stations (cell_of(station), administration)`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE own_stations, own_lists; DROP FUNCTION cell_of CASCADE');
  }
}
