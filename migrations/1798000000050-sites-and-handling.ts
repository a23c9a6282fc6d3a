import type { MigrationInterface, QueryRunner } from 'typeorm';

export class SitesAndHandling1798000000050 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- The SQL twin of siteIdOf: the country and the position in a station_key, then the operator.
      CREATE FUNCTION site_of(station_key text, operator_id uuid) RETURNS text
        LANGUAGE sql IMMUTABLE PARALLEL SAFE
        RETURN split_part(station_key, '|', 1) || '_' || split_part(station_key, '|', 3) || '_'
          || split_part(station_key, '|', 4) || '_' || coalesce(operator_id::text, '');
      CREATE INDEX requests_by_site ON requests (site_of(station_key, operator_id));

      CREATE TABLE handlings (
        request_id uuid NOT NULL REFERENCES requests,
        administration text NOT NULL REFERENCES administrations,
        handler_id uuid REFERENCES users,
        triage text CHECK (triage IN ('harmless', 'to-study')),
        PRIMARY KEY (request_id, administration)
      );
      CREATE INDEX handlings_by_handler ON handlings (handler_id) WHERE handler_id IS NOT NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE handlings; DROP FUNCTION site_of CASCADE');
  }
}
