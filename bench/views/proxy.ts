// Without a proxy of its own, this application would get the website's. This one matches no page.
export default (): undefined => undefined;

export const config = { matcher: ['/none'] };
