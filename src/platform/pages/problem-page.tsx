import type { ReactElement } from 'react';
import { type Problem, PROBLEMS } from '../http/problem.js';
import { Card } from './page.js';

export const problemPage = (problem: Problem, requestId: string): ReactElement => (
  <Card title={PROBLEMS[problem.code].title}>
    <p>{problem.message}</p>
    <p className="hint">Request {requestId}</p>
  </Card>
);
