package repomap.languages.python;

import repomap.languages.Expr;

/** A written type: its text on one line, and a value of it. */
record Annotation(String text, Expr value) {}
