import { createContext } from 'react';
import type { WFormState } from './form-state.js';

/** The last answer to the WForm around a field. */
export const FormStateContext = createContext<WFormState | undefined>(undefined);
