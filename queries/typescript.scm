; What TypeScript files define and import. The first pattern that fits a node wins.

(function_declaration name: (_) @name) @definition.function
(generator_function_declaration name: (_) @name) @definition.function
(class_declaration name: (_) @name) @definition.class
(variable_declarator name: (_) @name value: (_)? @value) @definition.variable

; Members of classes and of object literals.
(method_definition ["get" "set"] @accessor name: (_) @name) @definition.property
(method_definition name: (_) @name) @definition.method

; Functions and classes as values. The binding that holds one gives it its name.
[(arrow_function) (function_expression) (generator_function)] @value.function
(class body: (_)) @value.class

; An assignment may define an export, a prototype's method or a field.
(assignment_expression left: (_) @target right: (_) @value) @assignment

(import_statement source: (string) @source) @import
(export_statement source: (string) @source) @export.from
(export_statement) @export
(call_expression function: (import) arguments: (arguments . (string) @source)) @import.dynamic
(call_expression
  function: (identifier) @callee
  arguments: (arguments . [(string) (template_string)] @source .)
  (#eq? @callee "require")) @import.require

; Code that may not run.
[(if_statement) (ternary_expression)] @conditional.choice
(while_statement condition: (_) @condition body: (_) @body) @conditional.while
(for_statement body: (_) @body) @conditional.loop
(for_in_statement left: (_) @target right: (_) @value body: (_) @body) @conditional.each
(catch_clause parameter: (_)? @target body: (_) @body) @conditional.catch
(try_statement) @conditional.try
(switch_statement value: (_) @value body: (_) @body) @conditional.switch

; What JavaScript lacks.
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
