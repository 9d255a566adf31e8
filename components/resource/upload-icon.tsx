import type { ReactNode } from 'react';

const PATHS = {
  upload: 'M12 15V4M7.5 8.5 12 4l4.5 4.5M4.5 14v4a2 2 0 0 0 2 2h11a2 2 0 0 0 2-2v-4',
  file: 'M13.5 3.5h-6a2 2 0 0 0-2 2v13a2 2 0 0 0 2 2h9a2 2 0 0 0 2-2v-10zM13.5 3.5v5h5',
  done: 'm5.5 12.5 4.5 4.5 8.5-9.5',
  warning: 'M12 6v8M12 18v.01',
  retry: 'M19.5 12a7.5 7.5 0 1 1-2.5-5.6L19.5 9M19.5 4v5h-5',
  close: 'm6.5 6.5 11 11M17.5 6.5l-11 11',
};

/** One of the upload widget's pictures, in the colour of the text. */
export function UploadIcon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg className="Wt-fileupload-icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
