import type { Plot } from './queries';
import { scaled, type Stretch } from './stretch';
import classes from './Waveform.module.css';

/** Below this share of the plot's width, two digits do not fit. */
const NARROWEST_LABELLED = 0.022;

/** The decoded characters, each as wide as it is in the plot below. */
export function Octets({ plot, onZoom }: { plot: Plot; onZoom: (stretch: Stretch) => void }) {
  const share = (seconds: number) => (seconds - plot.from) / (plot.to - plot.from);
  if (plot.characterCount > plot.characters.length) {
    return <div className={classes.octets}>{plot.characterCount} characters. Zoom in to read them.</div>;
  }
  return (
    <div className={classes.octets} role="group" aria-label="Decoded octets">
      {plot.characters.map(({ from, to, octet, sound }) => {
        const left = Math.max(0, share(from));
        const width = Math.min(1, share(to)) - left;
        const hex = octet.toString(16).toUpperCase().padStart(2, '0');
        const name = sound ? hex : `${hex}, with a wrong parity or stop bit`;
        return (
          <button
            key={from}
            type="button"
            title={name}
            aria-label={name}
            data-broken={sound ? undefined : ''}
            style={{ left: `${100 * left}%`, width: `${100 * width}%` }}
            onClick={() => onZoom(scaled({ from, to }, 1.3))}
          >
            {width >= NARROWEST_LABELLED && (sound ? hex : `${hex}!`)}
          </button>
        );
      })}
    </div>
  );
}
