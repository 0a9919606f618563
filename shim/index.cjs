module.exports = require('perennial-collections/immutable');
