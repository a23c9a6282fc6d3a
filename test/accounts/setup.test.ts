import { exec } from 'node:child_process';
import { promisify } from 'node:util';
import { databaseCommand, serveCommand } from '../../src/platform/settings/command-line';
import { readSettings } from '../../src/platform/settings/read-settings';
import { shellWord } from '../../src/platform/settings/shell-word';
import { startApp, type TestApp } from '../support/app';
import { scratchFolder } from '../support/scratch';
import type { TestUser } from '../support/users';

let app: TestApp;
let admin: TestUser;

beforeAll(async () => {
  app = await startApp();
  admin = await app.addUser({ role: 'admin', name: 'Head of unit' });
});
afterAll(() => app.close());

const setup = async () => (await admin.get('/setup')).body;
const inShell = (line: string, variables = {}) =>
  promisify(exec)(line, { cwd: scratchFolder(), env: { PATH: process.env.PATH, ...variables } });
const namesOf = (operators) => operators.map(({ name }) => name);

test('each step follows the state of the installation', async () => {
  expect(await setup()).toMatchObject({
    colleagues: 'none',
    operators: false,
    mailbox: null,
    mail: false,
    neighbour: 'none',
  });
  await app.addUser({ role: 'operator', operator: 'Adour Mobile' });
  await admin.patch('/administrations/FR', { email: 'border@anfr.example' });
  expect(await setup()).toMatchObject({
    colleagues: 'none',
    operators: true,
    mailbox: 'border@anfr.example',
  });
  await admin.post('/users', { email: 'deputy@anfr.example', name: 'Deputy', role: 'admin' });
  expect((await setup()).colleagues).toBe('invited');
  const officer = await app.addUser();
  expect((await setup()).colleagues).toBe('present');
  await admin.patch(`/users/${officer.caller.userId}`, { active: false });
  expect((await setup()).colleagues).toBe('invited');
});

test("an officer is told its own side's admins who can sign in", async () => {
  const officer = await app.addUser();
  expect((await officer.get('/setup/admins')).body.items).toEqual([
    { name: 'Head of unit', email: admin.caller.email },
  ]);
});

test('several operators are added at once, all or none, by those who may add one', async () => {
  const add = (user, names, onBehalfOf?) => user.post('/operators/bulk', { names, onBehalfOf });
  expect((await add(await app.addUser(), ['Nive'])).status).toBe(403);
  expect((await add(admin, ['Ebro'], 'ES')).body.code).toBe('other-side');
  expect((await add(admin, ['Nive', 'x'.repeat(101)])).status).toBe(400);
  const { body } = await add(admin, ['Nive', 'ADOUR MOBILE', 'Gavé', 'gave']);
  expect(namesOf(body.added)).toEqual(['Nive', 'Gavé']);
});

test("the host's commands work as they are given, and hold no database address", async () => {
  const { commands } = await setup();
  expect(JSON.stringify(commands)).not.toContain('postgres:');
  const variables = { DATABASE_URL: app.databaseUrl };
  const name = shellWord(`Iñaki d'Irún $HOME`);
  const invite = `${commands.inviteNeighbour} --email jefe@setsi.example --name ${name}`;
  await expect(inShell(invite)).rejects.toThrow('DATABASE_URL');

  expect((await inShell(invite, variables)).stdout).toContain('/invitation');
  expect((await setup()).neighbour).toBe('invited');
  expect(await app.database.query(`SELECT name FROM users WHERE administration = 'ES'`)).toEqual([
    { name: `Iñaki d'Irún $HOME` },
  ]);
  await inShell(`${commands.byCorrespondence} --email frecuencias@setsi.example`, variables);
  expect((await setup()).neighbour).toBe('by-correspondence');
});

test('a command names the data folder, and a restart keeps the settings that were given', () => {
  const flags = { dataDir: '/var/lib/my data', port: '8080', metrics: '9464', mailFrom: 'a@b.fr' };
  const settings = readSettings({ flags });
  expect(databaseCommand(settings, 'verify')).toMatch(/ verify --data-dir '\/var\/lib\/my data'$/);
  expect(serveCommand(settings, ['mailFrom'])).toMatch(
    / serve --port 8080 --data-dir '\/var\/lib\/my data' --metrics 127.0.0.1:9464$/,
  );
});
