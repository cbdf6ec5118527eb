; What TypeScript adds to javascript.scm, whose patterns are tried first.

(function_signature name: (_) @name) @definition.function
(abstract_class_declaration name: (_) @name) @definition.class
(interface_declaration name: (_) @name) @definition.interface
(enum_declaration name: (_) @name body: (_) @body) @definition.enum
(type_alias_declaration name: (_) @name value: (_) @value) @definition.type
(module name: (string) @name body: (_)? @body) @definition.module
(module name: (_) @name body: (_)? @body) @definition.namespace
(internal_module name: (_) @name body: (_)? @body) @definition.namespace
(ambient_declaration "global" (statement_block) @body) @definition.global

(public_field_definition name: (_) @name value: (_)? @value) @definition.field
(property_signature name: (_) @name) @definition.field
(method_signature ["get" "set"] @accessor name: (_) @name) @definition.property
(abstract_method_signature ["get" "set"] @accessor name: (_) @name) @definition.property
(method_signature name: (_) @name) @definition.method
(abstract_method_signature name: (_) @name) @definition.method
[(call_signature) (construct_signature)] @definition.call
(index_signature) @definition.index

(import_statement (import_require_clause (identifier) @name source: (string) @source)) @import.equals
(import_alias . (identifier) @name (_) @value) @import.alias
