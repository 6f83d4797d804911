import type { ReactElement } from 'react';

export const Empty = ({ children }: { children: string }): ReactElement => <p className="empty">{children}</p>;
