package repomap.languages;

import repomap.model.Role;

/** A use while its file is being extracted. */
final class PendingUse {
  final String name;
  final int offset;
  final Scope scope;

  /** The name or member that is used. */
  final Expr subject;

  /** The subject, or the call of it. */
  Expr whole;

  Role role;

  PendingUse(String name, int offset, Scope scope, Expr subject, Role role) {
    this.name = name;
    this.offset = offset;
    this.scope = scope;
    this.subject = subject;
    this.whole = subject;
    this.role = role;
  }
}
