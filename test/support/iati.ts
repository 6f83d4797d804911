// Builds small IATI files. Every argument is XML, written as it is.

const narrative = (text: string) => `<narrative>${text}</narrative>`;

export const titled = (text: string) => `<title>${narrative(text)}</title>`;
export const commented = (text: string) => `<comment>${narrative(text)}</comment>`;
export const dimension = (name: string, value: string) => `<dimension name="${name}" value="${value}"/>`;
export const located = (ref: string) => `<location ref="${ref}"/>`;
export const target = (value: unknown, ...inside: string[]) => `<target value="${value}">${inside.join('')}</target>`;
export const actual = (value: unknown, ...inside: string[]) => `<actual value="${value}">${inside.join('')}</actual>`;

export const period = (start: string, end: string, ...values: string[]) =>
  `<period><period-start iso-date="${start}"/><period-end iso-date="${end}"/>${values.join('')}</period>`;

export const inYear = (number: number, ...values: string[]) => period(`${number}-01-01`, `${number}-12-31`, ...values);

export const indicator = (title: string, inside = '', attributes = 'measure="1"') =>
  `<indicator ${attributes}>${titled(title)}${inside}</indicator>`;

export const result = (title: string, ...indicators: string[]) =>
  `<result type="1">${titled(title)}${indicators.join('')}</result>`;

export const budget = (number: number, amount: unknown, type = 1) =>
  `<budget type="${type}"><period-start iso-date="${number}-01-01"/><period-end iso-date="${number}-12-31"/><value>${amount}</value></budget>`;

export const transaction = (type: unknown, date: string, amount: unknown, attributes = '') =>
  `<transaction><transaction-type code="${type}"/><transaction-date iso-date="${date}"/><value ${attributes}>${amount}</value></transaction>`;

export const activity = (id: string, inside = '', attributes = '') =>
  `<iati-activity xml:lang="en" default-currency="EUR" ${attributes}><iati-identifier>${id}</iati-identifier>${titled(`Activity ${id}`)}${inside}</iati-activity>`;

export const iatiFile = (...activities: string[]) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<iati-activities version="2.03">\n${activities.join('\n')}\n</iati-activities>`;

/** A file of one activity with one result. */
export const fileWith = (...indicators: string[]) => iatiFile(activity('XM-1', result('Result', ...indicators)));
