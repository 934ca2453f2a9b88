/** The colours with a meaning; global.css gives each its light and dark values. */
export type Tone = 'good' | 'bad' | 'open' | 'broken' | 'active' | 'quiet';
