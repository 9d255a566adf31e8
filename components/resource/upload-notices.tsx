import type { ReactNode } from 'react';
import { WString } from '../../lib/core/string.js';
import { outcomeId, UPLOAD_OUTCOMES, type UploadOutcome } from '../../lib/resource/upload-outcome.js';
import { fileTooLargeError, tooManyFilesError } from '../../lib/resource/upload-rules.js';
import { useTr } from '../text/use-tr.js';

interface UploadNoticesProps {
  action: string;
  maxFileSize: number | undefined;
  maxFiles: number;
}

/** Every outcome of a plain form post, hidden until the URL's fragment names it. */
export function UploadNotices({ action, maxFileSize, maxFiles }: UploadNoticesProps): ReactNode {
  const tr = useTr();
  const tooLarge = WString.tr('Weft.WResource.TooLarge');
  const texts: Record<UploadOutcome, WString> = {
    uploaded: WString.tr('Weft.WFileUpload.Uploaded'),
    noFile: WString.tr('Weft.WFileUpload.NoFile'),
    fileTooLarge: maxFileSize === undefined ? tooLarge : fileTooLargeError(maxFileSize, tr.locale.name).text,
    tooLarge,
    tooManyFiles: tooManyFilesError(maxFiles).text,
    wrongType: WString.tr('Weft.WFileUpload.WrongType'),
    incomplete: WString.tr('Weft.WResource.Incomplete'),
    forbidden: WString.tr('Weft.WResource.Forbidden'),
    expired: WString.tr('Weft.WResource.Expired'),
    failed: WString.tr('Weft.WFileUpload.Failed'),
  };
  return UPLOAD_OUTCOMES.map((outcome) => (
    <p
      key={outcome}
      id={outcomeId(action, outcome)}
      className="Wt-fileupload-notice"
      data-outcome={outcome}
      tabIndex={-1}
    >
      {tr(texts[outcome])}
    </p>
  ));
}
