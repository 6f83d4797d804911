import { setTimeout as sleep } from 'node:timers/promises';
import { megabytesOf, millisecondsOf, report } from './figures.js';
import { scratchLogframe } from './standard-logframe.js';

const repeated = (length, make) => Array.from({ length }, (_, index) => make(index)).join('\n');
const titled = (text) => `<title><narrative>${text}</narrative></title>`;
const dates = (year) => `<period-start iso-date="${year}-01-01"/><period-end iso-date="${year}-12-31"/>`;

function activity(number) {
  const comment =
    '<comment><narrative>Counted from the registers of the partner organisations, and checked on a field visit.</narrative></comment>';
  const period = (year) =>
    `<period>${dates(2020 + year)}<target value="100"/><actual value="${number % 97}">${comment}</actual></period>`;
  const indicator = (index) =>
    `<indicator measure="1">${titled(`People reached by service ${index}`)}${repeated(5, period)}</indicator>`;
  const result = (index) => `<result type="1">${titled(`Result ${index}`)}${repeated(4, indicator)}</result>`;
  const transaction = (index) =>
    `<transaction><transaction-type code="4"/><transaction-date iso-date="2021-01-01"/><value>${index + 1}00.50</value></transaction>`;
  return `<iati-activity default-currency="EUR"><iati-identifier>XM-${number}</iati-identifier>${titled(`Activity ${number}`)}${repeated(20, transaction)}${repeated(5, result)}</iati-activity>`;
}

const iatiOf = (megabytes) =>
  `<iati-activities version="2.03">${repeated(Math.ceil((megabytes * 1e6) / activity(100).length), activity)}</iati-activities>`;

const entriesOf = (rows) =>
  `Indicator,Date,Value,Site\n${repeated(rows, (row) => `Wells,2024-0${1 + (row % 9)}-15,${row % 50},Village ${row}`)}`;

/** From the upload until the job has succeeded, in a service that has done nothing else. */
const importInto = (rig, scopeOf, content) =>
  rig.withService(async (service) => {
    const organisation = `/organisations/${(await service.send('POST', '/organisations', { name: 'Importer' })).id}`;
    const path = `${await scopeOf(service, organisation)}/imports`;
    const form = new FormData();
    form.set('file', new Blob([content]), 'file');
    const milliseconds = await millisecondsOf(async () => {
      let job = await service.send('POST', path, form);
      while (['queued', 'running'].includes(job.status))
        job = await sleep(100).then(() => service.send('GET', `${path}/${job.id}`));
      if (job.error) throw new Error(job.error);
    });
    return { seconds: milliseconds / 1000, megabytes: megabytesOf(service.pid, 'VmHWM') };
  });

export async function measureImports(rig) {
  const kinds = [
    ['40 MB of IATI, times 4 MB', (_service, organisation) => organisation, iatiOf(4), iatiOf(40)],
    [
      '200,000 rows, times 20,000',
      async (...where) => (await scratchLogframe(...where)).logframe,
      entriesOf(20_000),
      entriesOf(200_000),
    ],
  ];
  for (const [work, scopeOf, less, more] of kinds) {
    const [small, large] = [await importInto(rig, scopeOf, less), await importInto(rig, scopeOf, more)];
    report(
      `Import of ${work}`,
      large.seconds / small.seconds,
      { atMost: 12 },
      `${large.seconds.toFixed(1)} against ${small.seconds.toFixed(1)} s`,
    );
    report('  peak MB', large.megabytes, { atMost: 600 }, '');
  }
}
