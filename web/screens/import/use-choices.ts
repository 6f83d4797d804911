import { useRef, useState } from 'react';
import { request } from '../../api/requests.js';
import { reportFault } from '../../parts/messages.js';
import { useOrganisation } from '../../parts/scope.js';
import { useView } from '../../parts/view.js';
import { type Choices, choicesOf, keepChoices, optionsOf } from './choices.js';

/** Long enough to pass over several choices with the arrow keys. */
const PAUSE_MS = 250;

interface Choosing {
  choices: Choices;
  /** They have not reached the address yet, so what is shown was read without them. */
  isAhead: boolean;
  choose: (choices: Choices) => void;
}

/** The choices behind the reading in the address. A new one shows at once, and has the file read again. */
export function useChoices(importId: string): Choosing {
  const [{ organisationId }, [, changeView]] = [useOrganisation(), useView()];
  const [local, setLocal] = useState<{ choices: Choices; readAs?: string }>();
  const [seenId, setSeenId] = useState(importId);
  const latest = useRef<Choices>(null);
  if (seenId !== importId) {
    setSeenId(importId);
    if (local?.readAs) setLocal(undefined);
  }

  async function read(choices: Choices): Promise<void> {
    if (latest.current !== choices) return;
    const body = { sourceImportId: choices.uploadId, dryRun: true, options: optionsOf(choices) };
    const { id } = await request('post', '/organisations/{organisationId}/imports', { organisationId }, body, {
      asForm: true,
    });
    if (latest.current !== choices) return;
    keepChoices(id, choices);
    setLocal({ choices, readAs: id });
    changeView({ id });
  }

  function choose(choices: Choices): void {
    latest.current = choices;
    setLocal({ choices });
    setTimeout(() => {
      read(choices).catch((error: unknown) => {
        reportFault(error);
        setLocal(undefined);
      });
    }, PAUSE_MS);
  }

  return { choices: local?.choices ?? choicesOf(importId), isAhead: local !== undefined, choose };
}
