export const topics = [{ label: 'X' }, { label: 'Version 1.2', pathComponent: 'v1.2' }, { label: 'Café & thé' }];
