export default async function tearDown() {
  await (
    globalThis as unknown as { testPostgres: { close(): Promise<void> } }
  ).testPostgres.close();
}
