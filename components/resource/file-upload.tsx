import type { ReactNode } from 'react';
import { useResourceLink } from '#resource-link';
import { withBasePath } from '../../lib/core/base-path.js';
import { resolveLimits } from '../../lib/resource/upload-rules.js';
import { widgetAttributes } from '../widget/widget-attributes.js';
import { splitWidgetProps, type WWidgetProps } from '../widget/widget-props.js';
import type { WResourceLinkProps } from './resource-link.js';
import { UploadForm, type UploadFormOptions } from './upload-form.js';

interface UploadResourceProps {
  /** In a Server Component: the resource that takes the files. Its URL, limits and `accept` are used. */
  resource: WResourceLinkProps['resource'];
  url?: undefined;
}

interface UploadUrlProps {
  /** The route that takes the files. A path from the root gets the base path. */
  url: string;
  resource?: undefined;
}

/** The props of `WFileUpload`: a `resource` or a `url`. */
export type WFileUploadProps = WWidgetProps & UploadFormOptions & (UploadResourceProps | UploadUrlProps);

/** A drop zone that sends each file at once, with progress, cancel and retry. Without JavaScript it is a plain form. */
export function WFileUpload({ resource, url, ...props }: WFileUploadProps): ReactNode {
  const link = useResourceLink({ resource }, 'upload');
  const [common, options] = splitWidgetProps(props);
  const uploads = resource?.settings.uploads;
  if (resource && !uploads) {
    throw new TypeError("WFileUpload's resource takes no files. Use a WUploadResource, or give it `uploads`.");
  }
  const limits = uploads && resolveLimits(uploads);
  return (
    <UploadForm
      {...options}
      accept={options.accept ?? uploads?.accept}
      maxFileSize={options.maxFileSize ?? (limits && Math.min(limits.maxFileSize, limits.maxTotalSize))}
      maxFiles={options.maxFiles ?? limits?.maxFiles}
      action={link.url ?? withBasePath(url ?? '')}
      disabled={common.disabled}
      root={widgetAttributes(common, { className: 'Wt-fileupload', display: 'grid', handlesDisabled: true })}
    />
  );
}
