// The specification's limits.
export const MAX_MESSAGE_SIZE = 2 ** 27;
export const MAX_ARRAY_SIZE = 2 ** 26;
export const MAX_NAME_LENGTH = 255;
export const MAX_SIGNATURE_LENGTH = 255;
/** Arrays and structs may each nest this deep in one signature. */
export const MAX_SIGNATURE_DEPTH = 32;
/** All containers together, variants included. */
export const MAX_VALUE_DEPTH = 64;
