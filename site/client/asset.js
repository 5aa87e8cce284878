/** The URL of a file in assets/, where every chunk of the site's script lies too. */
export const asset = (name) => new URL(name, import.meta.url).href;
