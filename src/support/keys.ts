/** The values of `KeyboardEvent.key` that scroll up or down. */
export const SCROLL_KEY = /^(Page(Up|Down)|Arrow(Up|Down)|Home|End| )$/;
