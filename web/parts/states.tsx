import type { UseQueryResult } from '@tanstack/react-query';
import { Component, type ReactElement, type ReactNode } from 'react';
import { ApiError, messageOf } from '../api/problem.js';

export const Loading = (): ReactElement => (
  <p className="loading" role="status">
    Loading…
  </p>
);

export const Empty = ({ title, children }: { title: string; children?: ReactNode }): ReactElement => (
  <div className="empty">
    <p className="empty-title">{title}</p>
    {children}
  </div>
);

export const Notice = ({
  tone,
  children,
}: {
  tone?: 'bad' | 'caution' | 'good';
  children: ReactNode;
}): ReactElement => (
  <div className={`notice ${tone ?? ''}`} role={tone === 'bad' ? 'alert' : undefined}>
    {children}
  </div>
);

export const Failure = ({ lead, error, retry }: { lead: string; error: unknown; retry: () => void }): ReactElement => (
  <Notice tone="bad">
    <p>
      <strong>{lead}</strong> {messageOf(error)}
    </p>
    <button type="button" onClick={retry}>
      Try again
    </button>
  </Notice>
);

/** Keeps a fault in drawing one part from taking the rest of the screen with it. */
export class Part extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError = (error: unknown): { error: unknown } => ({ error });

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    const retry = (): void => {
      location.reload();
    };
    return <Failure lead="This part could not be shown." error={this.state.error} retry={retry} />;
  }
}

type DataOf<Queries> = { [Index in keyof Queries]: Queries[Index] extends UseQueryResult<infer Data> ? Data : never };

interface LoadedProps<Queries extends UseQueryResult[]> {
  from: [...Queries];
  children: (...data: DataOf<Queries>) => ReactNode;
}

const Drawn = ({ draw }: { draw: () => ReactNode }): ReactNode => draw();

/** Shows that answers are loading, why they failed, or what its children make of them. */
export function Loaded<Queries extends UseQueryResult[]>({ from, children }: LoadedProps<Queries>): ReactElement {
  const failed = from.filter(({ isError }) => isError);
  const error = failed[0]?.error;
  const retry = (): void => {
    for (const query of failed) void query.refetch();
  };
  const isWithdrawn = error instanceof ApiError && [403, 404, 410].includes(error.status);
  if (isWithdrawn || from.some(({ data }) => data === undefined))
    return error ? <Failure lead="This could not be loaded." error={error} retry={retry} /> : <Loading />;
  return (
    <>
      {error && <Failure lead="What you see may be out of date." error={error} retry={retry} />}
      <Part>
        <Drawn draw={() => children(...(from.map(({ data }) => data) as DataOf<Queries>))} />
      </Part>
    </>
  );
}
