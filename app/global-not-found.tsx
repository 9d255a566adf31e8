import type { ReactNode } from 'react';
import { NotFoundNotice } from '@/_site/not-found-notice';
import { SiteDocument } from '@/_site/site-document';

export default function GlobalNotFound(): ReactNode {
  return (
    <SiteDocument>
      <NotFoundNotice />
    </SiteDocument>
  );
}
