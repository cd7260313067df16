import { jsx } from 'astro/jsx-runtime';
import { DEFAULT_FORMAT, writeNumeral, type FigureKind } from '../text/format.ts';

/** A computed figure. It keeps a numeral for currencies with cents and one for those without, so the page can rewrite it. */
export interface Figure {
  kind: FigureKind;
  numeral: string;
  whole: string;
}

export const figureText = ({ numeral, kind }: Figure) => writeNumeral(numeral, kind, DEFAULT_FORMAT);

export const figureAttributes = ({ kind, numeral, whole }: Figure) => ({
  'data-figure': kind,
  'data-numeral': numeral,
  ...(whole !== numeral && { 'data-whole': whole }),
});

/** A figure that MDX can print just as it stands: {saving.interest}. */
export const printable = (figure: Figure): Figure =>
  Object.assign(jsx('span', { ...figureAttributes(figure), children: figureText(figure) }), figure);
