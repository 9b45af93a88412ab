import type { Styles } from '../../views/styles/stylesheet.js';

export const styles: Styles = {
  blocks: ['hf-checkbox-field'],
};
