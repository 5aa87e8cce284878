/** Leaves only the public elements and their public members in custom-elements.json. */
const publicOnly = {
  name: 'public-only',
  packageLinkPhase({ customElementsManifest: manifest }) {
    for (const module of manifest.modules) {
      module.path = module.path.replace(/^src\/(.*)\.ts$/, 'dist/$1.js');
      module.declarations = module.declarations.filter(({ tagName }) => tagName);
      module.exports = module.declarations.map(({ name }) => ({
        kind: 'js',
        name,
        declaration: { name, module: module.path },
      }));
      for (const element of module.declarations) {
        element.members = element.members?.filter(
          ({ name, inheritedFrom }) =>
            !name.startsWith('#') && !/^(NavElement|RouteOrRedirect)$/.test(inheritedFrom?.name),
        );
        element.attributes = (element.attributes ?? []).filter(({ fieldName }) => fieldName);
        element.superclass = { name: 'HTMLElement' };
        for (const member of Object.values(element).flat()) delete member?.inheritedFrom;
      }
    }
    manifest.modules = manifest.modules
      .filter(({ declarations }) => declarations.length)
      .sort((a, b) => (a.path < b.path ? -1 : 1));
  },
};

export default {
  globs: ['src/{elements,stack/*,devtools,features/*}/nav-*.ts'],
  packagejson: false,
  plugins: [publicOnly],
};
