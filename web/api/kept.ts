// What the console keeps in the browser. Never a token.

const PREFIX = 'plumbline:';

export const keptName = (name: string): string => PREFIX + name;

export function readKept(name: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(keptName(name)) ?? 'null');
  } catch {
    return null;
  }
}

/** Null removes it. Says whether that worked, since storage may be full or switched off. */
export function keep(name: string, value: unknown): boolean {
  try {
    if (value === null) localStorage.removeItem(keptName(name));
    else localStorage.setItem(keptName(name), JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function keptNames(): string[] {
  try {
    return Object.keys(localStorage)
      .filter((name) => name.startsWith(PREFIX))
      .map((name) => name.slice(PREFIX.length));
  } catch {
    return [];
  }
}

export const DRAFT = 'draft:';
