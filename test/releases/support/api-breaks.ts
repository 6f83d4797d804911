import { isDeepStrictEqual } from 'node:util';
import { ROLES } from '../../../src/modules/identity/access/roles.js';

// Compares two OpenAPI documents. A request may accept more than it did, and a response may hold more. A keyword
// that no rule here knows must stay as it was, so that a new kind of change is looked at rather than let through.

type Direction = 'request' | 'response';

const WORDING = ['description', 'summary', 'title', 'example', 'examples', 'deprecated'];
const COMPARED_APART = ['properties', 'required', 'items', 'allOf', 'enum', 'nullable'];
const ACCESS_LEVELS: string[] = ['public', 'signed-in', ...ROLES];

const referenceOf = (schema: any): string | undefined => schema.$ref ?? schema.allOf?.[0].$ref;

const resolve = (document: any, value: any) =>
  referenceOf(value)
    ?.split('/')
    .slice(1)
    .reduce((parent, key) => parent[key], document) ?? value;

function isKeywordKept(keyword: string, was: any, now: any, direction: Direction) {
  if (/^(min|max)/.test(keyword)) {
    if (direction === 'response' || now === undefined) return true;
    return keyword.startsWith('min') ? now <= was : now >= was;
  }
  return [...WORDING, ...COMPARED_APART].includes(keyword) || isDeepStrictEqual(was, now);
}

class Comparison {
  readonly breaks = new Set<string>();
  private readonly visited = new Set<string>();

  constructor(
    private readonly released: any,
    private readonly current: any,
  ) {
    for (const name of Object.keys(released.components.schemas))
      this.check(name in current.components.schemas, `schema ${name} is gone`);
    for (const [path, item] of Object.entries<any>(released.paths)) {
      for (const [method, was] of Object.entries<any>(item)) {
        const [where, now] = [`${method.toUpperCase()} ${path}`, current.paths[path]?.[method]];
        if (this.check(now, `${where} is gone`)) this.operation(where, was, now);
      }
    }
  }

  private check(holds: unknown, otherwise: string) {
    if (!holds) this.breaks.add(otherwise);
    return Boolean(holds);
  }

  private operation(where: string, was: any, now: any) {
    // Generated clients name their functions and classes after these.
    for (const key of ['operationId', 'tags'])
      this.check(isDeepStrictEqual(was[key], now[key]), `${where} changed its ${key}`);
    const level = (operation: any) => ACCESS_LEVELS.indexOf(operation['x-access']);
    this.check(level(now) <= level(was), `${where} needs a higher role`);
    this.parameters(where, was.parameters, now.parameters);
    this.check(was.requestBody?.required || !now.requestBody?.required, `${where} now needs a body`);
    this.content(`${where} body`, was.requestBody, now.requestBody, 'request');
    for (const [status, response] of Object.entries(was.responses)) {
      if (!this.check(now.responses[status], `${where} ${status} is gone`)) continue;
      const both = [resolve(this.released, response), resolve(this.current, now.responses[status])] as const;
      this.content(`${where} ${status}`, ...both, 'response');
    }
  }

  private parameters(where: string, was: any[], now: any[]) {
    const asObject = (parameters: any[]) => ({
      properties: Object.fromEntries(parameters.map((each) => [`${each.in}.${each.name}`, each.schema])),
      required: parameters.filter(({ required }) => required).map((each) => `${each.in}.${each.name}`),
    });
    this.fields(`${where} `, asObject(was), asObject(now), 'request');
  }

  private content(where: string, was: any, now: any, direction: Direction) {
    for (const [type, { schema }] of Object.entries<any>(was?.content ?? {})) {
      if (this.check(now?.content?.[type], `${where} is no longer ${type}`))
        this.schema(where, schema, now.content[type].schema, direction);
    }
  }

  private schema(where: string, was: any, now: any, direction: Direction) {
    const reference = referenceOf(was);
    if (reference) {
      const name = reference.split('/').at(-1)!;
      if (!this.check(referenceOf(now) === reference, `${where} is no longer a ${name}`)) return;
      if (this.visited.has(direction + name)) return;
      this.visited.add(direction + name);
      where = name;
    }
    [was, now] = [resolve(this.released, was), resolve(this.current, now)];
    for (const keyword of Object.keys({ ...was, ...now }))
      this.check(isKeywordKept(keyword, was[keyword], now[keyword], direction), `${where} changed its ${keyword}`);
    for (const value of was.enum ?? [])
      this.check(now.enum?.includes(value) ?? true, `${where} lost the value ${value}`);
    if (direction === 'request') {
      this.check(was.enum || !now.enum, `${where} takes fewer values`);
      this.check(!was.nullable || now.nullable, `${where} no longer takes null`);
    } else {
      this.check(was.nullable || !now.nullable, `${where} may now be null`);
    }
    if (was.items && now.items) this.schema(`${where}[]`, was.items, now.items, direction);
    this.fields(`${where}.`, was, now, direction);
  }

  private fields(prefix: string, was: any, now: any, direction: Direction) {
    for (const [name, field] of Object.entries(was.properties ?? {})) {
      if (this.check(now.properties?.[name], `${prefix}${name} is gone`))
        this.schema(prefix + name, field, now.properties[name], direction);
    }
    const [fewer, more] = direction === 'request' ? [now, was] : [was, now];
    for (const name of (fewer.required ?? []).filter((name: string) => now.properties?.[name])) {
      const change = direction === 'request' ? 'is now required' : 'may now be absent';
      this.check(more.required?.includes(name), `${prefix}${name} ${change}`);
    }
  }
}

/** Each way in which a program written against `released` could fail against `current`. */
export const apiBreaks = (released: any, current: any) => [...new Comparison(released, current).breaks];
