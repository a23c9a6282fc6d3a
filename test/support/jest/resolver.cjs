/** A lazy `import('./x.js')` names the compiled file, which under Jest is still `./x.ts`. */
module.exports = (path, options) => {
  const isOurs = path.startsWith('.') && !options.basedir.includes('node_modules');
  return options.defaultResolver(isOurs ? path.replace(/\.js$/, '') : path, options);
};
