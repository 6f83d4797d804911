import type { Type as Class } from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';
import { type ProblemCode, PROBLEMS } from '../http/problem.js';

/** What a route's summary and decorators do not say. It is all Markdown. */
export interface Explanation {
  /** What it does: one paragraph, or several. */
  does?: string | string[];
  /** Rules of access that are finer than a role. */
  who?: string;
  /** When it fails for reasons of its own. Those that all routes share need no mention. */
  fails?: Partial<Record<ProblemCode, string>>;
}

/** By the name of the controller's method. */
export type Explanations = Record<string, Explanation>;

/** Who may call a route. A role reaches differently in an organisation and in a project, and the path says which. */
type Callers = string | { inOrganisation: string; inProject: string };

interface Noted {
  description?: string;
  'x-callers'?: Callers;
  'x-explanation'?: Explanation;
}

/** For the decorators that guard a route, so that what the reference says cannot drift from what they do. */
export const ApiCallers = (callers: Callers): MethodDecorator => ApiExtension('x-callers', callers);

/** Adds explanations to a controller's routes. A name that is not one of its methods does not compile. */
export const Explained =
  <Method extends string>(explanations: Record<Method, Explanation>) =>
  (controller: Class<Record<NoInfer<Method>, unknown>>): void => {
    const prototype = controller.prototype as object;
    for (const [method, explanation] of Object.entries(explanations)) {
      const descriptor = Object.getOwnPropertyDescriptor(prototype, method);
      if (!descriptor) throw new Error(`${controller.name} has no method "${method}" to explain.`);
      ApiExtension('x-explanation', explanation)(prototype, method, descriptor);
    }
  };

function listFailures(fails: Explanation['fails'] = {}): string {
  return Object.entries(fails)
    .map(([code, when]) => ({ code, when, status: PROBLEMS[code as ProblemCode].status }))
    .sort((a, b) => a.status - b.status)
    .map(({ status, code, when }) => `- ${status} \`${code}\`: ${when}`)
    .join('\n');
}

/** Turns what the decorators noted on an operation into its description. */
export function writeDescription(path: string, operation: Noted): void {
  const { description, 'x-callers': callers = '', 'x-explanation': { does, who, fails } = {} } = operation;
  const scope = path.includes('{organisationId}') ? 'inOrganisation' : 'inProject';
  const access = [typeof callers === 'string' ? callers : callers[scope], who].filter(Boolean).join(' ');
  const failures = listFailures(fails);
  operation.description = [
    description,
    does,
    access && `**Who may call it:** ${access}`,
    failures && `**How it fails:**\n\n${failures}`,
  ]
    .flat()
    .filter(Boolean)
    .join('\n\n');
  delete operation['x-callers'];
  delete operation['x-explanation'];
}
