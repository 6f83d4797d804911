import { type ReactElement, type ReactNode, useId } from 'react';
import { Empty, Part } from './states.js';

interface Props {
  title: string;
  /** One line on what it is for. */
  about?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export const PageTitle = ({ children }: { children: string }): ReactElement => (
  <title>{`${children} · Plumbline`}</title>
);

export const Screen = ({ title, about, actions, children }: Props): ReactElement => (
  <>
    <PageTitle>{title}</PageTitle>
    <div className="heading">
      <div>
        <h1>{title}</h1>
        {about && <p className="soft">{about}</p>}
      </div>
      {actions && <div className="actions">{actions}</div>}
    </div>
    {children}
  </>
);

export function Section({ title, about, actions, children }: Props): ReactElement {
  const id = useId();
  return (
    <section aria-labelledby={id}>
      <div className="heading">
        <div>
          <h2 id={id}>{title}</h2>
          {about && <p className="soft">{about}</p>}
        </div>
        {actions && <div className="actions">{actions}</div>}
      </div>
      <Part>{children}</Part>
    </section>
  );
}

/** For someone who came by a link to a screen that their role is not offered. */
export const NotOffered = ({ title, who }: { title: string; who: string }): ReactElement => (
  <Screen title={title}>
    <Empty title={`This is for ${who}.`}>
      <p>Ask an admin of your organisation if you need another role.</p>
    </Empty>
  </Screen>
);

export const Facts = ({ facts }: { facts: (false | [label: string, value: ReactNode])[] }): ReactElement => (
  <dl className="facts">
    {facts
      .filter((fact) => fact !== false)
      .map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
  </dl>
);
