'use client';

import { WFileUpload } from 'next-weft/components/resource';
import { useTr } from 'next-weft/components/text';
import { useState, type ReactNode } from 'react';

export default function Upload(): ReactNode {
  const tr = useTr();
  const [sums, setSums] = useState<Record<string, string>>({});

  return (
    <div className="grid max-w-xl gap-4">
      <WFileUpload
        url="/api/gallery/resources/checksum"
        multiple
        maxFileSize={20 * 1024 * 1024}
        onUploaded={(file, sum) => setSums((known) => ({ ...known, [file.name]: String(sum) }))}
      />
      <p className="text-sm text-muted">{tr('demo.upload.note')}</p>
      {Object.entries(sums).map(([name, sum]) => (
        <p key={name} className="grid text-xs break-all">
          <span className="font-medium">{name}</span>
          <code className="text-muted">{sum}</code>
        </p>
      ))}
    </div>
  );
}
