import type { ReactNode } from 'react';
import { useResourceLink } from '#resource-link';
import { withBasePath } from '../../lib/core/base-path.js';
import { widgetAttributes } from '../widget/widget-attributes.js';
import type { WWidgetProps } from '../widget/widget-props.js';
import type { WResourceLinkProps } from './resource-link.js';

interface ImageProps extends WWidgetProps {
  /** What the picture shows, for those who cannot see it. Empty for decoration. */
  alt: string;
  /** `lazy` waits until the picture is near the window. Default: `eager`. */
  loading?: 'eager' | 'lazy';
}

interface ImageUrlProps {
  /** The picture's URL. A path from the root gets the base path. */
  src: string;
  resource?: undefined;
}

/** The props of `WImage`: a `resource` or a `src`. */
export type WImageProps = ImageProps & (WResourceLinkProps | ImageUrlProps);

/** A picture from a resource, whose changes it follows, or from a URL. */
export function WImage(props: WImageProps): ReactNode {
  const { url } = useResourceLink(props, 'image');
  return (
    <img
      {...widgetAttributes(props, { className: 'Wt-image' })}
      src={props.resource ? url : withBasePath(props.src)}
      alt={props.alt}
      loading={props.loading}
    />
  );
}
