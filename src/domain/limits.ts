// What a typed request and an imported file are both held to.

export const NAME_MAX = 200;
export const TITLE_MAX = 2000;
export const NARRATIVE_MAX = 50_000;
export const IATI_IDENTIFIER_MAX = 500;

export const MAX_LEVELS = 10;
export const MAX_INDICATORS = 5000;
export const MAX_WEIGHT = 1_000_000_000;
export const MAX_PERIODS = 600;
export const MAX_PARTS = 500;
export const MAX_DIMENSIONS_IN_PART = 10;
export const MAX_DIMENSIONS = 1000;
export const MAX_CATEGORIES = 1000;

export const MAX_FILE_MEGABYTES = 50;
export const MAX_ROWS = 500_000;
export const MAX_CELLS = 20_000_000;
export const MAX_XML_DEPTH = 100;
