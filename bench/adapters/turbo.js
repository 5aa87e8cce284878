// Size only.
import * as turbo from '@hotwired/turbo';

export const shipped = [turbo];
