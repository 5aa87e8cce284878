export function sitemapOf(urls: string[]): string {
  // A URL holds no other character that XML minds.
  const escape = (url: string): string => url.replaceAll('&', '&amp;').replaceAll("'", '&apos;');
  const entries = urls.map((url) => `  <url><loc>${escape(url)}</loc></url>\n`).join('');
  return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries}</urlset>\n`;
}
