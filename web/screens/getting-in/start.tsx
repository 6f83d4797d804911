import { Navigate } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { useAll, write } from '../../api/queries.js';
import { Form } from '../../forms/form.js';
import { useMe, usualAmong } from '../../parts/scope.js';
import { Screen } from '../../parts/screen.js';
import { Loaded } from '../../parts/states.js';

/** Opens the usual organisation, or asks for the first. */
export function Start(): ReactElement {
  const { name, email } = useMe();
  return (
    <Loaded from={[useAll('/organisations', { sort: 'name' })]}>
      {(organisations) => {
        const organisationId = usualAmong(organisations);
        if (organisationId) return <Navigate to="/organisations/$organisationId" params={{ organisationId }} replace />;
        return (
          <div className="narrow">
            <Screen title={`Welcome, ${name}`} about="Projects belong to an organisation. You will be its admin.">
              <Form<{ name: string }>
                fields={[
                  {
                    name: 'name',
                    label: 'Name of your organisation',
                    required: true,
                    hint: `If yours is here already, ask its admin to invite ${email} instead.`,
                  },
                ]}
                action="Continue"
                onSubmit={({ values, key }) => write('post', '/organisations', {}, values, { key })}
              />
            </Screen>
          </div>
        );
      }}
    </Loaded>
  );
}
