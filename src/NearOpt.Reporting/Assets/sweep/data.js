// What the views of a sweep share.
import { byId } from 'shared/dom.js';

/** @type {{ keys: string[], runs: Run[] }} */
export const data = JSON.parse(byId('data').textContent ?? '');
