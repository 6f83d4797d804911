import type { Type as Class } from '@nestjs/common';
import { ListOf, OneOf, PlainText, WholeNumber } from './fields.js';

export interface Page<Item> {
  items: Item[];
  total: number;
  page: number;
  pageSize: number;
}

class PageQuery {
  @WholeNumber({ fromText: true, min: 1, default: 1, description: 'Which page to return, counted from 1.' })
  page: number = 1;

  @WholeNumber({ fromText: true, min: 1, max: 100, default: 25, description: 'How many items a page holds.' })
  pageSize: number = 25;

  @PlainText({
    optional: true,
    description: 'Only the items whose name or main text contains this, whatever its case.',
  })
  q?: string;
}

export interface ListQuery extends PageQuery {
  sort: string;
}

/** The query of a list that can be sorted by these fields. The first is the default; a leading `-` reverses. */
export function SortableBy(defaultSort: string, ...others: string[]): Class<ListQuery> {
  const fields = [defaultSort.replace(/^-/, ''), ...others];
  class SortedQuery extends PageQuery {
    @OneOf(fields.flatMap((field) => [field, `-${field}`]), {
      default: defaultSort,
      description: 'The field to sort by. A leading `-` reverses the order.',
    })
    sort: string = defaultSort;
  }
  return SortedQuery;
}

const pageDtos = new Map<Class<object>, Class<object>>();

/** The response of a list of `dto`. */
export function PageOf(dto: Class<object>): Class<object> {
  class PageDto {
    @ListOf(dto)
    items!: object[];

    @WholeNumber({ example: 1, description: 'How many items match, on all pages together.' })
    total!: number;

    @WholeNumber({ example: 1 })
    page!: number;

    @WholeNumber({ example: 25 })
    pageSize!: number;
  }
  const named =
    pageDtos.get(dto) ?? Object.defineProperty(PageDto, 'name', { value: dto.name.replace(/Dto$/, 'PageDto') });
  pageDtos.set(dto, named);
  return named;
}

export const mapPage = <From, To>(page: Page<From>, convert: (item: From) => To): Page<To> => ({
  ...page,
  items: page.items.map(convert),
});
