import type { ReactElement } from 'react';
import { assetUrl } from '../pages/assets.js';
import { Page } from '../pages/page.js';

/** Nest's own Swagger page has inline styles, which the content security policy forbids. */
export const docsPage = (): ReactElement => (
  <Page title="API" stylesheet="swagger-ui.css">
    <link rel="stylesheet" href={assetUrl('docs.css')} />
    <div id="swagger-ui" />
    <script src={assetUrl('swagger-ui.js')} />
    <script src={assetUrl('docs.js')} />
  </Page>
);
