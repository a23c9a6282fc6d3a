import {
  accept,
  agree,
  answer,
  ask,
  comment,
  goOnAir,
  propose,
  refuse,
  remind,
  reminded,
  Story,
  strike,
  withdraw,
} from './story';

const byFrance = { recordedBy: 'FR' };
const setAside = (story) =>
  story.events.findLast(({ type }) => type === 'set-aside').data.events.map(({ type }) => type);

describe('an act entered late', () => {
  test('periods count from the day on which it happened', () => {
    const story = new Story(byFrance).at('2027-03-01').do('FR', remind, '2027-02-15');
    expect(story.deadline).toMatchObject({ startsOn: '2027-02-15', lastDay: '2027-03-17' });
  });

  test('it is judged by the state on that day', () => {
    const story = new Story(byFrance).at('2027-03-01');
    expect(story.try('FR', remind, '2027-02-13').code).toBe('reminder-too-early');
    expect(story.do('ES', agree, '2027-02-13').state.outcome.late).toBe(false);
  });

  test('it is not in the future, nor before the lodging, the question or the proposal', () => {
    const story = new Story(byFrance)
      .at('2027-01-20')
      .do('ES', ask())
      .do('FR', propose({ days: 5 }));
    const attempts = [
      story.try('ES', agree, '2027-01-21'),
      story.try('ES', agree, '2027-01-13'),
      story.try('FR', answer(), '2027-01-19'),
      story.try('ES', accept(), '2027-01-19'),
    ];
    expect(attempts.map(({ field }) => field)).toEqual(Array(4).fill('occurredOn'));
  });

  test('a refusal received in time sets aside the deemed agreement and the entry into service', () => {
    const story = reminded(byFrance).at('2027-03-20').job().do('FR', goOnAir('2027-03-18'));
    story.do('ES', refuse, '2027-03-16').job();
    expect(setAside(story)).toEqual(['deemed-positive', 'service-entered']);
    expect([story.status, story.state.inServiceFrom]).toEqual(['refused', null]);
    expect(story.types).toEqual([
      'lodged',
      'reminder-sent',
      'deemed-positive',
      'service-entered',
      'responded',
      'set-aside',
    ]);
  });

  test('the history is the same whether or not the job had recorded the deemed agreement', () => {
    const [without, withJob] = [
      reminded(byFrance).at('2027-03-20'),
      reminded(byFrance).at('2027-03-20').job(),
    ];
    expect(without.do('ES', refuse, '2027-03-10').events).toEqual(
      withJob.do('ES', refuse, '2027-03-10').events,
    );
  });

  test('a refusal received after the expiry changes nothing', () => {
    expect(reminded(byFrance).at('2027-03-20').job().try('ES', refuse, '2027-03-17').code).toBe(
      'request-closed',
    );
  });

  test('an agreement received in time leaves the entry into service standing', () => {
    const story = reminded(byFrance)
      .at('2027-03-20')
      .do('FR', goOnAir('2027-03-18'))
      .do('ES', agree, '2027-03-10');
    expect([setAside(story), story.state.inServiceFrom]).toEqual([
      ['deemed-positive'],
      '2027-03-18',
    ]);
  });

  test('after a consent received in time, the extended period expires in its turn', () => {
    const story = reminded(byFrance)
      .do('FR', propose({ until: '2027-03-31' }))
      .at('2027-03-20')
      .job();
    expect(story.do('ES', accept(), '2027-03-15').job().status).toBe('reminded');
    story.at('2027-04-01').job();
    expect(
      story.events
        .filter(({ type }) => type === 'deemed-positive')
        .map(({ effectiveOn }) => effectiveOn),
    ).toEqual(['2027-03-17', '2027-04-01']);
    expect(story.state.outcome.on).toBe('2027-04-01');
  });

  test('a consent to extend the response period sets aside the reminder that it makes premature', () => {
    const story = new Story(byFrance)
      .do('FR', propose({ until: '2027-03-31' }))
      .at('2027-02-14')
      .job()
      .do('FR', remind);
    story.at('2027-03-20').do('ES', accept(), '2027-02-01');
    expect(setAside(story)).toEqual(['reminder-offered', 'reminder-sent', 'deemed-positive']);
    expect([story.status, story.state.reminder]).toEqual(['awaiting-response', null]);
  });

  test('it never sets aside a response or a withdrawal, and only a response sets aside a consent', () => {
    const later = () => new Story(byFrance).at('2027-02-01');
    for (const story of [later().do('ES', agree), later().do('FR', withdraw)]) {
      expect(story.try('ES', refuse, '2027-01-20').code).toBe('would-set-aside-decision');
    }
    const extended = later()
      .do('FR', propose({ days: 5 }))
      .do('ES', accept());
    expect(extended.try('FR', withdraw, '2027-01-20').code).toBe('would-set-aside-decision');
    expect(extended.do('ES', refuse, '2027-01-20').extensions).toEqual([]);
  });

  test('acts of one day keep the order of recording', () => {
    const story = new Story(byFrance).at('2027-02-01').do('ES', agree, '2027-01-20');
    expect(story.try('ES', ask(), '2027-01-20').code).toBe('request-closed');
    expect(story.do('ES', ask(), '2027-01-19').status).toBe('agreed');
  });
});

describe('striking out', () => {
  test('a mistyped response is struck out and the request is open again', () => {
    const story = new Story(byFrance).do('ES', agree).do('FR', strike(2));
    expect([story.status, story.types]).toEqual([
      'awaiting-response',
      ['lodged', 'responded', 'struck-out'],
    ]);
    expect([story.try('FR', strike(2)).code, story.try('FR', strike(3)).code]).toEqual([
      'not-in-force',
      'not-an-act',
    ]);
  });

  test('an act on which another depends waits for that one to be struck out', () => {
    const story = new Story(byFrance).do('ES', agree).do('FR', goOnAir('2027-01-14'));
    expect(story.try('FR', strike(2))).toMatchObject({
      code: 'depended-on',
      params: { sequence: 3 },
    });
    expect(story.do('FR', strike(3)).do('FR', strike(2)).status).toBe('awaiting-response');
  });

  test('striking out a misdated reminder sets aside the deemed agreement that came of it', () => {
    const story = new Story(byFrance)
      .at('2027-03-20')
      .do('FR', remind, '2027-02-19')
      .at('2027-03-22')
      .do('FR', strike(2));
    expect([setAside(story), story.status]).toEqual([['deemed-positive'], 'overdue']);
  });

  test('what a struck act had set aside stays aside, so no agreement comes back unasked', () => {
    const story = reminded(byFrance).at('2027-03-20').do('ES', refuse, '2027-02-01');
    expect(story.do('FR', strike(4)).job().status).toBe('overdue');
  });

  test('a request lodged by mistake is closed, and nothing can be dated back into it', () => {
    const story = new Story(byFrance).do('FR', comment).at('2027-01-20').do('FR', strike(1));
    expect(story.state.outcome).toMatchObject({ status: 'withdrawn', struckOut: true });
    expect(story.try('ES', agree, '2027-01-15').code).toBe('request-struck-out');
  });

  test('with both sides present nothing is struck out, nor later what was done then', () => {
    const story = new Story().do('ES', refuse);
    expect(story.try('ES', strike(2)).code).toBe('not-your-act');
    story.recordedBy = 'FR';
    expect(story.try('FR', strike(2)).code).toBe('not-your-act');
  });
});
