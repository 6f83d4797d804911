import type { FastifyReply } from 'fastify';
import type { ReactElement, ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { type AssetName, assetUrl } from './assets.js';

interface PageProps {
  title: string;
  children: ReactNode;
}

/** Pages are JSX rendered on the server, which encodes every value for the place where it lands. */
export function Page({ title, stylesheet, children }: PageProps & { stylesheet: AssetName }): ReactElement {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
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
export function Card({ title, children }: PageProps): ReactElement {
  return (
    <Page title={title} stylesheet="page.css">
      <main>
        <p className="brand">Plumbline</p>
        <h1>{title}</h1>
        {children}
      </main>
    </Page>
  );
}

/** `url` is null where the console is switched off. */
export const ConsoleLink = ({ url }: { url: string | null }): ReactNode =>
  url && (
    <p>
      <a href={url}>Open Plumbline</a>
    </p>
  );

export function sendPage(reply: FastifyReply, page: ReactElement): void {
  void reply.type('text/html; charset=utf-8').send(`<!doctype html>${renderToStaticMarkup(page)}`);
}
