import { withWeft } from 'next-weft/plugin';

export default withWeft({ agentRules: false, output: 'standalone' });
