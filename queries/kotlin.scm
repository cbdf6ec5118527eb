; Kotlin: what is imported and what is defined. The capture on a pattern's root says which.

(import_header
  (identifier) @name
  (wildcard_import)? @wildcard
  (import_alias (type_identifier) @alias)?) @import

(class_declaration "interface" (type_identifier) @name) @definition.interface
(class_declaration "enum" (type_identifier) @name) @definition.enum
(class_declaration (type_identifier) @name) @definition.class
(object_declaration (type_identifier) @name) @definition.class
(companion_object (type_identifier)? @name) @definition.companion
(enum_entry (simple_identifier) @name) @definition.constant
(type_alias (type_identifier) @name) @definition.type

(property_declaration
  [(variable_declaration) (multi_variable_declaration)] @variable) @definition.property

(function_declaration (simple_identifier) @name) @definition.function
(secondary_constructor "constructor" @name) @definition.constructor
