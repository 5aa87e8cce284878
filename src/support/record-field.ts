/** The hidden fields that may tell which record a form is for. A token differs from one load to the next. */
export const RECORD_FIELD = '[type=hidden i]:not([name*=token i], [name*=csrf i], [name*=nonce i])';
