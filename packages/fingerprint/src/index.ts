export { digestOf, digestOfListing, type Variables } from "./aspects.ts";
export { factsIn, Fingerprint, holds, toStored, type Fact, type StoredFingerprint } from "./fingerprint.ts";
export { Records } from "./records.ts";
export { isSettled, stampOf, stampText, statusOf } from "./stamps.ts";
export { inputListOf } from "./input-list.ts";
