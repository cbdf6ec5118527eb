const path = require("path");

/** Shortens a file name. */
exports.short = (name) => path.basename(name);
