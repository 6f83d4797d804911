// Only under `npm run dev`. The page names its scripts by their hashes, so a new build is a new page.

const CHECK_EVERY_MS = 1000;

async function reloadIfBuilt(): Promise<void> {
  const loaded = document.querySelector('script[type=module]')?.getAttribute('src') ?? '';
  const styles = document.querySelector('link[rel=stylesheet]')?.getAttribute('href') ?? '';
  const response = await fetch('/app');
  const page = await response.text();
  if (response.ok && page.includes('</html>') && !(page.includes(loaded) && page.includes(styles))) location.reload();
}

export const reloadOnBuild = (): number =>
  window.setInterval(() => {
    // It fails while the service restarts.
    if (!document.hidden) reloadIfBuilt().catch(() => undefined);
  }, CHECK_EVERY_MS);
