export const scrape = async (url: string, token = '') =>
  (await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${token}` } })).text();

/** The value of the first series that starts like this, or 0. */
export const valueIn = (metrics: string, series: string) =>
  Number(
    metrics
      .split('\n')
      .find((line) => line.startsWith(`plumbline_${series}`))
      ?.split(' ')
      .at(-1) ?? 0,
  );
