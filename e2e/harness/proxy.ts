import createMiddleware from 'next-intl/middleware';
import { routing } from './i18n/routing';

const localize = createMiddleware(routing);

export default (request) => (request.nextUrl.pathname.startsWith('/api/') ? undefined : localize(request));

export const config = { matcher: ['/', '/api/resources/proxied', '/((?!api(?:/|$)|_next/|[^/]+\\.[A-Za-z]+$).*)'] };
