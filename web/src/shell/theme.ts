import { createTheme, type CSSVariablesResolver, type MantineColorsTuple } from '@mantine/core';

function shades(list: string): MantineColorsTuple {
  return list.split(' ').map((hex) => `#${hex}`) as unknown as MantineColorsTuple;
}

const FONT = "'Inter Variable', 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif";

/** From shade 7 up, every colour reads at WCAG AA on white and on its own shades 0 and 1. */
export const theme = createTheme({
  colors: {
    blue: shades('f0f6fe dfebfb bdd5f5 94bbed 699de0 4580cf 2f6cbb 1f58a3 194885 12305a'),
    gray: shades('f7f8fa eceff3 dde2e9 c8cfd9 8590a0 737e8e 5d6776 4b5563 333c49 1b2330'),
    green: shades('f0faf3 daf2e1 b5e3c4 86cf9f 55b578 329a5a 23824a 1a6e3d 155a32 114929'),
    teal: shades('eefafa d3f1f0 a8e1e0 74cbca 41b0b0 219596 147f81 0d6a6c 0b5759 094749'),
    yellow: shades('fffaeb fdf0c8 f8df94 f0c85a e0ab26 c48d0d 996b05 825a04 6d4b05 5a3e06'),
    orange: shades('fff6ee fee5d0 fcc9a1 f8a86b ef8639 db6a17 b8530c a04509 853908 6e2f08'),
    red: shades('fef4f3 fde2df f9c3bd f29a91 e86d61 d9483b c53326 ad251a 911e15 781a13'),
    violet: shades('f7f5fe eae5fb d5cbf6 b9a9ee 9c86e2 8268d3 6f53c2 5d42ac 4d3690 3e2c74'),
  },
  primaryShade: 7,
  black: '#1b2330',
  defaultRadius: 6,
  respectReducedMotion: true,
  cursorType: 'pointer',
  fontFamily: FONT,
  fontSizes: { xs: '0.78rem', sm: '0.875rem', md: '0.9375rem', lg: '1.0625rem', xl: '1.25rem' },
  headings: {
    fontFamily: FONT,
    fontWeight: '650',
    sizes: {
      h1: { fontSize: '1.5rem', lineHeight: '1.3' },
      h2: { fontSize: '1rem', lineHeight: '1.4' },
      h3: { fontSize: '0.9375rem', lineHeight: '1.4' },
      h4: { fontSize: '0.875rem', lineHeight: '1.4' },
    },
  },
  components: {
    Anchor: { defaultProps: { underline: 'always' }, styles: { root: { textUnderlineOffset: 2 } } },
    Badge: { defaultProps: { variant: 'light', radius: 4, tt: 'none' } },
    Menu: { defaultProps: { shadow: 'md', withInitialFocusPlaceholder: false } },
    Modal: { styles: { title: { fontWeight: 650, fontSize: '1.0625rem' } } },
    Alert: {
      styles: { label: { overflow: 'visible' }, body: { gap: 2 }, icon: { marginInlineEnd: 10 } },
    },
  },
});

export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  dark: {},
  light: {
    '--mantine-color-error': 'var(--mantine-color-red-7)',
    '--mantine-color-placeholder': 'var(--mantine-color-gray-6)',
  },
});
