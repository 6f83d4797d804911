import type { FastifyReply } from 'fastify';
import type { ComponentChildren, VNode } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { type AssetName, assetUrl } from './assets.js';

interface PageProps {
  title: string;
  children: ComponentChildren;
}

/** Pages are JSX rendered on the server, which encodes every value for the place where it lands. */
export function Page({ title, stylesheet, children }: PageProps & { stylesheet: AssetName }): VNode {
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>{`${title} · Plumbline`}</title>
        <link rel="icon" href={assetUrl('icon.svg')} />
        <link rel="stylesheet" href={assetUrl(stylesheet)} />
      </head>
      <body>{children}</body>
    </html>
  );
}

/** A small page with one message or form. */
export function Card({ title, children }: PageProps): VNode {
  return (
    <Page title={title} stylesheet="page.css">
      <main>
        <p class="brand">Plumbline</p>
        <h1>{title}</h1>
        {children}
      </main>
    </Page>
  );
}

export function sendPage(reply: FastifyReply, page: VNode): void {
  void reply.type('text/html; charset=utf-8').send(`<!doctype html>${renderToString(page)}`);
}
