/** A program in a link. It is in the fragment, which a browser sends to no server. */

export function fragmentOf({ code, width = 32, followElements = false }) {
  const fields = { code, ...(width === 4 && { width }), ...(followElements && { follow: 'elements' }) };
  return `#${new URLSearchParams(fields)}`;
}

/** The reverse, or `undefined` for a fragment with no program. */
export function programIn(fragment) {
  const fields = new URLSearchParams(fragment.slice(1));
  if (!fields.has('code')) return undefined;
  const width = fields.get('width') === '4' ? 4 : 32;
  return { code: fields.get('code'), width, followElements: fields.get('follow') === 'elements' };
}
