import { database, note, report } from '../../data';

export const GET = async () => Response.json({ report: await report.url(), note: await note.url() });

/** A write of the application's own. */
export async function POST(request: Request) {
  const name = await request.text();
  await database.transaction(async (transaction) => {
    await transaction.updateTable('items').set({ name }).where('id', 'in', [5, 30]).execute();
    await database.announce('items', { transaction });
  });
  return new Response(null, { status: 204 });
}
