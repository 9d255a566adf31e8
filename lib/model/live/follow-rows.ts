import type { Signal } from '../../core/signal.js';
import type { RowLoader } from '../remote/row-loader.js';
import { listenTo } from './page-connection.js';

/** However fast rows change, a model reads them anew at most this often. */
const REST_MILLISECONDS = 200;

/** Reloads a model's rows when their version on the server is another, until the result is called. */
export function followRows(url: string, loader: RowLoader, statusChanged: Signal): () => void {
  let news: string | undefined;
  let rest: ReturnType<typeof setTimeout> | undefined;

  // A reload drops the one before it, so under a steady flow of changes none would end unless each waited its turn.
  function catchUp(): void {
    if (news === undefined || rest !== undefined || loader.isLoading) return;
    const isStale = news !== loader.version;
    news = undefined;
    if (!isStale && !loader.error) return;
    rest = setTimeout(() => {
      rest = undefined;
      catchUp();
    }, REST_MILLISECONDS);
    if (loader.error) loader.restart();
    else loader.reload(loader.query);
  }

  const stopListening = listenTo(url, (version) => {
    news = version;
    catchUp();
  });
  const disconnect = statusChanged.connect(() => queueMicrotask(catchUp));
  return () => {
    news = undefined;
    clearTimeout(rest);
    stopListening();
    disconnect();
  };
}
