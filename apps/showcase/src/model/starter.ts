import { Color } from '@chromaview/colors';
import { DocumentBuilder, type PaletteDocument } from './document.ts';

/** Every color fits Display P3. The vivid ones lie outside sRGB, and a few quiet groups lie inside, for comparison. */
const GROUPS: Record<string, Record<string, string>> = {
  Afterglow: {
    'First light': 'oklch(0.93 0.09 92)',
    Marigold: 'oklch(0.84 0.185 82)',
    Persimmon: 'oklch(0.74 0.2 52)',
    Ember: 'oklch(0.66 0.26 30)',
    Hibiscus: 'oklch(0.63 0.28 5)',
    Bougainvillea: 'oklch(0.56 0.255 345)',
    Mulberry: 'oklch(0.43 0.205 325)',
    'Last light': 'oklch(0.3 0.13 300)',
  },
  Lagoon: {
    'Sea foam': 'oklch(0.95 0.05 175)',
    Shallows: 'oklch(0.88 0.15 180)',
    Turquoise: 'oklch(0.79 0.175 190)',
    Parrotfish: 'oklch(0.72 0.16 210)',
    Kingfisher: 'oklch(0.64 0.18 238)',
    Cobalt: 'oklch(0.54 0.235 258)',
    'Drop-off': 'oklch(0.41 0.19 264)',
    Abyss: 'oklch(0.26 0.09 262)',
  },
  Canopy: {
    Pollen: 'oklch(0.96 0.13 108)',
    Lime: 'oklch(0.9 0.245 124)',
    'Tree frog': 'oklch(0.82 0.28 140)',
    Parakeet: 'oklch(0.74 0.255 150)',
    Jade: 'oklch(0.65 0.19 160)',
    Monstera: 'oklch(0.54 0.14 166)',
    Fern: 'oklch(0.42 0.1 172)',
    Understory: 'oklch(0.29 0.05 180)',
  },
  Orchid: {
    Petal: 'oklch(0.95 0.03 345)',
    Frangipani: 'oklch(0.86 0.105 345)',
    Flamingo: 'oklch(0.77 0.205 342)',
    Fuchsia: 'oklch(0.69 0.31 332)',
    Jacaranda: 'oklch(0.61 0.29 308)',
    Ultraviolet: 'oklch(0.52 0.29 290)',
    Iris: 'oklch(0.41 0.21 284)',
    Nightfall: 'oklch(0.27 0.11 284)',
  },
  Shore: {
    Salt: '#fbf7f0',
    Shell: '#f3e4d3',
    Dune: '#e3c5a2',
    Clay: '#cf9773',
    Terracotta: '#b0654a',
    Driftwood: '#7c6558',
    'Wet slate': '#484a55',
    Basalt: '#20222b',
  },
};

/** The palette that a new visitor sees. */
export function createStarter(): PaletteDocument {
  const builder = new DocumentBuilder();
  for (const [group, swatches] of Object.entries(GROUPS)) {
    for (const [name, css] of Object.entries(swatches)) builder.add(name, group, Color.parse(css));
  }
  return builder.build('Tropic');
}
