import type { Explanations } from '../openapi/explained.decorator.js';

export const HEALTH_DOCS = {
  all: {
    does:
      'Checks PostgreSQL, and Redis if it is set up. The response is 503 if either is down, and says which. Use ' +
      'it for monitoring.',
  },
  ready: {
    does:
      'The response is 503 while PostgreSQL cannot be reached. Use it to tell a load balancer whether to send ' +
      'requests here.',
  },
  live: {
    does:
      'Checks nothing but the process itself, so it succeeds even while PostgreSQL is down. Use it to decide ' +
      'whether to restart the process.',
  },
} satisfies Explanations;
