import { paintResource } from 'next-weft/paint/node';
import { resourceRoute } from 'next-weft/resource';
import { paintTicket, TICKET_SIZE } from '@/_gallery/demos/painting/ticket';

const ticket = paintResource((request) => ({
  ...TICKET_SIZE,
  format: new URL(request.url).searchParams.get('format') ?? 'png',
  pixelRatio: 2,
  paint: paintTicket,
}));

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = resourceRoute(ticket);
