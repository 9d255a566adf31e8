/** For the benchmark, which starts Node with --expose-gc. */
export function GET() {
  globalThis.gc?.();
  return Response.json(process.memoryUsage());
}
