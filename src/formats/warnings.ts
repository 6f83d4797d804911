import { shorten } from '../domain/text.js';

export interface Warning {
  code: string;
  /** The place in the file, such as an activity and an indicator. */
  where: string;
  message: string;
}

const MAX_KEPT_OF_A_KIND = 500;

/** Collects warnings. Each kind has its own cap, so that a flood of one cannot hide another. */
export class Warnings {
  private readonly kept: Warning[] = [];
  private readonly counts = new Map<string, number>();

  add(warning: Warning): void {
    const count = (this.counts.get(warning.code) ?? 0) + 1;
    this.counts.set(warning.code, count);
    if (count <= MAX_KEPT_OF_A_KIND) this.kept.push({ ...warning, message: shorten(warning.message, 1000) });
  }

  at(where: string): Place {
    return new Place(this, where);
  }

  list(): Warning[] {
    const overflow = [...this.counts].filter(([, count]) => count > MAX_KEPT_OF_A_KIND);
    return [
      ...this.kept,
      ...overflow.map(([code, count]) => ({
        code,
        where: 'The file',
        message: `${count - MAX_KEPT_OF_A_KIND} more of this kind are not listed.`,
      })),
    ];
  }
}

/** A place in a file, to warn about. */
export class Place {
  constructor(
    private readonly warnings: Warnings,
    readonly where: string,
  ) {}

  within(part: string): Place {
    return new Place(this.warnings, `${this.where}, ${part}`);
  }

  warn(code: string, message: string): void {
    this.warnings.add({ code, where: this.where, message });
  }
}
