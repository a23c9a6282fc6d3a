import { MAX_REPEATED_ACTS } from '../../src/domain/procedure/decide';
import { allowedActs } from '../../src/domain/procedure/rules';
import {
  accept,
  agree,
  answer,
  ask,
  comment,
  decline,
  goOnAir,
  propose,
  refuse,
  remind,
  reminded,
  retract,
  Story,
  withdraw,
} from './story';

describe('the response', () => {
  test('the affected Administration has until the midnight that ends the thirtieth day', () => {
    expect(new Story().at('2027-02-13T22:59:59.999Z').status).toBe('awaiting-response');
    expect(new Story().at('2027-02-13T23:00:00.000Z').status).toBe('overdue');
  });

  test('only the affected Administration responds or asks, and only the requester reminds or withdraws', () => {
    const story = new Story().at('2027-02-20');
    const attempts = [
      story.try('FR', agree),
      story.try('FR', ask()),
      story.try('ES', remind),
      story.try('ES', withdraw),
    ];
    expect(attempts.map(({ code }) => code)).toEqual(Array(4).fill('not-your-act'));
  });

  test('a response after the response period is valid, and marked late', () => {
    expect(new Story().at('2027-02-13').do('ES', agree).state.outcome.late).toBe(false);
    expect(new Story().at('2027-02-14').do('ES', refuse).state.outcome).toMatchObject({
      status: 'refused',
      late: true,
    });
  });

  test('a closed request takes only comments and a proposal to rectify it', () => {
    const story = new Story().do('FR', withdraw);
    expect(story.try('ES', agree)).toMatchObject({
      code: 'request-closed',
      params: { status: 'withdrawn' },
    });
    expect(['FR', 'ES'].map((side) => allowedActs(story.state, side, '2027-01-14'))).toEqual([
      ['comment', 'propose-rectification'],
      ['comment', 'propose-rectification'],
    ]);
  });

  test('questions move no date, several may be open, and each is answered once', () => {
    const story = new Story()
      .do('ES', ask('a'))
      .do('ES', ask('b'))
      .do('FR', answer('b'))
      .do('ES', ask('c'));
    expect(story.state.questions.map((question) => question.answer)).toEqual([null, '30 m', null]);
    expect(story.at('2027-02-14').status).toBe('overdue');
    expect(story.try('FR', answer('b')).code).toBe('question-already-answered');
    expect(story.try('FR', answer('z')).code).toBe('not-found');
  });

  test("one side's comments have a limit that never stops the other, or a response", () => {
    const story = new Story();
    for (let count = 0; count < MAX_REPEATED_ACTS; count++) story.do('ES', comment);
    expect(story.try('ES', comment).code).toBe('too-many-acts');
    expect(story.do('FR', comment).do('ES', agree).status).toBe('agreed');
  });
});

describe('the reminder and silence', () => {
  test('a reminder that is too early says from when it may be sent', () => {
    expect(new Story().at('2027-02-13').try('FR', remind)).toMatchObject({
      code: 'reminder-too-early',
      params: { from: '2027-02-14' },
    });
  });

  test('without a reminder a request stays overdue for ever', () => {
    expect(new Story().at('2047-01-01').job().job().types).toEqual(['lodged', 'reminder-offered']);
    expect(new Story().at('2047-01-01').status).toBe('overdue');
  });

  test('the reminder period counts from the sending of the reminder', () => {
    expect(new Story().at('2027-03-01').do('FR', remind).deadline).toMatchObject({
      period: 'reminder',
      startsOn: '2027-03-01',
      lastDay: '2027-03-31',
    });
  });

  test('a second reminder is refused and moves nothing', () => {
    expect(reminded().at('2027-03-01').try('FR', remind).code).toBe('reminder-already-sent');
  });

  test('thirty days of silence after the reminder are agreement, job or no job', () => {
    expect(reminded().at('2027-03-16T22:59:59.999Z').do('ES', refuse).status).toBe('refused');
    const story = reminded().at('2027-03-16T23:00:00.000Z');
    expect(story.status).toBe('deemed-positive');
    expect(story.try('ES', refuse).code).toBe('request-closed');
  });

  test('a deemed agreement is recorded once, effective at the expiry however late', () => {
    const { events } = reminded().at('2027-06-01').job().job();
    expect(events.slice(2)).toMatchObject([
      {
        type: 'deemed-positive',
        effectiveAt: new Date('2027-03-16T23:00:00Z'),
        recordedAt: new Date('2027-06-01T09:00:00Z'),
      },
    ]);
  });

  test('whoever acts before the job records the deemed agreement ahead of their act', () => {
    expect(reminded().at('2027-03-20').do('ES', comment).job().types.slice(2)).toEqual([
      'deemed-positive',
      'commented',
    ]);
  });

  test('entry into service is recorded once, for a day from the outcome to today', () => {
    const story = reminded().at('2027-03-16');
    expect(story.try('FR', goOnAir('2027-03-16')).code).toBe('not-cleared');
    story.at('2027-03-20');
    for (const day of ['2027-03-16', '2027-03-21'])
      expect(story.try('FR', goOnAir(day)).field).toBe('date');
    expect(story.do('FR', goOnAir('2027-03-17')).try('FR', goOnAir('2027-03-18')).code).toBe(
      'already-in-service',
    );
    expect(new Story().do('ES', refuse).try('FR', goOnAir('2027-01-14')).code).toBe('not-cleared');
  });

  test('an automatic reminder is dated when it is really sent', () => {
    const story = new Story().at('2027-03-25').job({ autoRemind: true });
    expect(story.types).toEqual(['lodged', 'reminder-offered', 'reminder-sent']);
    expect(story.deadline.lastDay).toBe('2027-04-24');
  });

  test('an automatic reminder waits for a pending proposal and an unanswered question', () => {
    const proposed = new Story().do('ES', propose({ until: '2027-02-20' }));
    expect(proposed.at('2027-02-20').job({ autoRemind: true }).status).toBe('overdue');
    expect(proposed.at('2027-02-21').job({ autoRemind: true }).status).toBe('reminded');
    const asked = new Story().do('ES', ask()).at('2027-03-01');
    expect(asked.job({ autoRemind: true }).status).toBe('overdue');
    expect(asked.do('FR', answer()).job({ autoRemind: true }).status).toBe('reminded');
  });
});

describe('extensions', () => {
  test('no date moves until the other Administration consents', () => {
    const story = new Story().do('ES', propose({ days: 15 }));
    expect(story.deadline.lastDay).toBe('2027-02-13');
    expect(story.try('ES', accept()).code).toBe('not-your-act');
    expect(story.do('FR', accept()).deadline).toMatchObject({
      originalLastDay: '2027-02-13',
      lastDay: '2027-02-28',
    });
    expect(story.try('FR', accept()).code).toBe('extension-not-pending');
  });

  test('a declined or retracted proposal moves nothing and makes room for another', () => {
    const story = new Story().do('ES', propose({ days: 15 }, 'a'));
    expect(story.try('FR', propose({ days: 5 }, 'b')).code).toBe('extension-already-pending');
    expect(story.try('FR', retract('a')).code).toBe('not-your-act');
    story
      .do('FR', decline('a'))
      .do('FR', propose({ days: 5 }, 'b'))
      .do('FR', retract('b'));
    expect([story.extensions, story.deadline.lastDay]).toEqual([
      ['declined', 'retracted'],
      '2027-02-13',
    ]);
  });

  test('the new last day is after the current one, not in the past, and within 730 days', () => {
    const refusal = (day, to) => new Story().at(day).try('ES', propose(to)).code;
    expect(refusal('2027-01-14', { until: '2027-02-13' })).toBe('extension-too-short');
    expect(refusal('2027-03-01', { days: 15 })).toBe('extension-too-short');
    expect(refusal('2027-03-01', { until: '2027-03-01' })).toBeUndefined();
    expect(refusal('2027-01-14', { until: '2029-01-13' })).toBeUndefined();
    expect(refusal('2027-01-14', { until: '2029-01-14' })).toBe('extension-too-long');
  });

  test('extending an overdue request reopens its response period, whose next expiry is announced too', () => {
    const story = new Story()
      .at('2027-02-20')
      .job()
      .do('ES', propose({ until: '2027-03-01' }))
      .do('FR', accept());
    expect(story.job().status).toBe('awaiting-response');
    expect(
      story
        .at('2027-03-02')
        .job()
        .types.filter((type) => type === 'reminder-offered'),
    ).toHaveLength(2);
  });

  test('a proposal lapses when its day is past, when the reminder is sent, or when the request closes', () => {
    const proposed = () => new Story().do('ES', propose({ until: '2027-02-20' }));
    expect(proposed().at('2027-02-20').extensions).toEqual(['pending']);
    expect(proposed().at('2027-02-21').extensions).toEqual(['lapsed']);
    expect(proposed().at('2027-02-21').try('FR', accept()).code).toBe('extension-not-pending');
    expect(proposed().at('2027-02-14').do('FR', remind).extensions).toEqual(['lapsed']);
    expect(proposed().do('ES', agree).extensions).toEqual(['lapsed']);
  });

  test('a pending extension does not hold off a deemed agreement', () => {
    const story = reminded()
      .do('ES', propose({ days: 30 }))
      .at('2027-03-17');
    expect([story.status, story.extensions]).toEqual(['deemed-positive', ['lapsed']]);
    expect(story.try('FR', accept()).code).toBe('extension-not-pending');
  });

  test('after the reminder an extension moves the reminder period', () => {
    const story = reminded()
      .do('ES', propose({ days: 10 }))
      .do('FR', accept());
    expect(story.state.response.lastDay).toBe('2027-02-13');
    expect([story.at('2027-03-26').status, story.at('2027-03-27').status]).toEqual([
      'reminded',
      'deemed-positive',
    ]);
  });
});
