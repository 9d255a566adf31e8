/** What a demo gets if it names this type. Reading `searchParams` makes its page render on each request. */
export interface DemoProps {
  params: Promise<{ locale: string; path?: string[] }>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}
