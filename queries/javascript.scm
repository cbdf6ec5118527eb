; What JavaScript files define and import. The first pattern that fits a node wins.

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

(field_definition property: (_) @name value: (_)? @value) @definition.field
