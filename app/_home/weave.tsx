import type { ReactNode } from 'react';

/** A plain weave that fades out, behind the top of the home page. */
export function Weave(): ReactNode {
  return (
    <svg
      aria-hidden="true"
      className="absolute inset-x-0 top-0 -z-10 h-[36rem] w-full mask-b-from-10% mask-x-from-55% text-accent opacity-[0.09]"
    >
      <pattern id="weave" width="48" height="48" patternUnits="userSpaceOnUse" x="50%">
        <path
          d="M-4 12h32M44 12h8M-4 36h8M20 36h32M12 -4v8M12 20v32M36 -4v32M36 44v8"
          stroke="currentColor"
          strokeWidth="8"
        />
      </pattern>
      <rect width="100%" height="100%" fill="url(#weave)" />
    </svg>
  );
}
