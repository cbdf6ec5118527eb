package repomap.store;

/** The blobs that a mapped file has, in the order in which a refresh makes them. */
public enum Section {
  FACTS,
  /** The hashes under which other files find its global symbols. */
  GLOBAL_KEYS,
  IMPORT_TARGETS,
  OUTGOING,
  LINKS,
  /** The hashes of the questions that resolving it asked. */
  ASKED,
  /** The hashes of the paths that it refers to. */
  REFERRED,
  BLOCK
}
