import { resourceRoute } from 'next-weft/resource';
import { tasks } from '@/_gallery/demos/database/tasks-resource';

export const { GET, POST } = resourceRoute(tasks);
