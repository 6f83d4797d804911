import { Link } from '@tanstack/react-router';
import type { ReactElement, ReactNode } from 'react';
import { Screen } from '../../parts/screen.js';
import { useView } from '../../parts/view.js';
import './settings.css';

type Listed = false | [name: string, label: string, content: ReactNode];

/** One section at a time, named in the address. The first is the default. */
export function Sections({ title, sections }: { title: string; sections: Listed[] }): ReactElement {
  const [{ section }] = useView();
  const offered = sections.filter((one) => one !== false);
  const current = offered.find(([name]) => name === section) ?? offered[0];
  return (
    <Screen title={title}>
      <div className="settings">
        <nav aria-label="Sections">
          {offered.map(([name, label]) => (
            <Link
              key={name}
              to="."
              search={{ section: name }}
              className={name === current?.[0] ? 'current' : undefined}
            >
              {label}
            </Link>
          ))}
        </nav>
        <div key={current?.[0]}>{current?.[2]}</div>
      </div>
    </Screen>
  );
}
