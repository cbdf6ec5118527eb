package repomap.ccindex;

import java.util.Locale;

/** The sixteen kinds of symbol. */
public enum SymbolKind {
  CLASS_DECLARATION,
  CLASS_TEMPLATE,
  CONSTRUCTOR,
  CONVERSION_FUNCTION,
  DESTRUCTOR,
  ENUM_CONSTANT_DECLARATION,
  ENUM_DECLARATION,
  FIELD_DECLARATION,
  FUNCTION_DECLARATION,
  FUNCTION_TEMPLATE,
  METHOD,
  NAMESPACE,
  STRUCT_DECLARATION,
  TYPE_ALIAS_DECLARATION,
  TYPEDEF_DECLARATION,
  VARIABLE_DECLARATION;

  /** Its name in the JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
