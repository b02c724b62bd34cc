import { PACKS } from '../generated/packs.js';
import type { Shelf } from './select.js';

/** The packs of `rules/`, as the build found them. */
export const BUILT_IN: Shelf = new Map(Object.entries(PACKS));
