import { attribute, childNamed, childrenNamed, readXml, type XmlElement } from '../../src/formats/xml/read-xml.js';

/** The targets, or the actuals, that an IATI file gives for one period, as they are written. */
export interface StatedFigures {
  /** Positions in the file and in the activity, from 0. */
  activity: number;
  indicator: number;
  /** As warnings name the two. */
  identifier: string;
  number: string;
  kind: string;
  start: string;
  end: string;
  values: string[];
}

function figuresOf(indicator: XmlElement) {
  return childrenNamed(indicator, 'period').flatMap((period) => {
    const day = (name: string) => attribute(childNamed(period, name), 'iso-date').slice(0, 10);
    return ['target', 'actual'].flatMap((kind) => {
      const values = childrenNamed(period, kind).flatMap((value) => attribute(value, 'value') || []);
      return values.length > 0 ? [{ kind, start: day('period-start'), end: day('period-end'), values }] : [];
    });
  });
}

/** Taken straight from the XML, with none of the importer's rules. */
export function figuresStatedIn(xml: string): StatedFigures[] {
  const activities: XmlElement[] = [];
  readXml(xml, { isRecord: ({ name }) => name === 'iati-activity', onRecord: (one) => activities.push(one) }, () => 0);
  return activities.flatMap((element, activity) => {
    const identifier = childNamed(element, 'iati-identifier')!.text.trim();
    return childrenNamed(element, 'result')
      .flatMap((result, first) =>
        childrenNamed(result, 'indicator').map((own, second) => ({ own, number: `${first + 1}.${second + 1}` })),
      )
      .flatMap(({ own, number }, indicator) =>
        figuresOf(own).map((figures) => ({ activity, indicator, identifier, number, ...figures })),
      );
  });
}
