import type { VNode } from 'preact';
import { type Problem, PROBLEMS } from '../http/problem.js';
import { Card } from './page.js';

export const problemPage = (problem: Problem, requestId: string): VNode => (
  <Card title={PROBLEMS[problem.code].title}>
    <p>{problem.message}</p>
    <p class="hint">Request {requestId}</p>
  </Card>
);
