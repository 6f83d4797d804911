import { useNavigate, useParams, useSearch } from '@tanstack/react-router';

/** The filters and choices of a screen. They live in the address, so that links and the back button work. */
export type View = Partial<Record<string, string>>;

type ChangeView = (changes: View, options?: { replace?: boolean }) => void;

export function useView(): [View, ChangeView] {
  const navigate = useNavigate();
  return [
    useSearch({ strict: false }),
    (changes, { replace } = {}) => {
      void navigate({ to: '.', search: (view: View) => ({ ...view, ...changes }), replace, resetScroll: false });
    },
  ];
}

/** An id in the path of the screen. */
export const useRouteId = (name: 'organisationId' | 'logframeId' | 'indicatorId'): string =>
  useParams({ strict: false, select: (params: View) => params[name] ?? '' });

export const parseView = (search: string): View => Object.fromEntries(new URLSearchParams(search));

export function viewAsSearch(view: View): string {
  const search = new URLSearchParams(Object.entries(view).filter((pair): pair is [string, string] => Boolean(pair[1])));
  return search.size > 0 ? `?${search.toString()}` : '';
}
