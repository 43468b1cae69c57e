/** Why a `.pmi` cannot describe some data, as the end of "because ...". A column file then does. */
export class Unsayable extends Error {}
