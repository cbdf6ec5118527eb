; Go's declarations and statements. The first pattern that fits a node says what it is.
; A call inside a node captured as @conditional may not run.

; Definitions

(function_declaration name: (identifier) @name) @definition.function

(method_declaration
  receiver: (parameter_list (parameter_declaration) @receiver)
  name: (field_identifier) @name) @definition.method

(method_elem name: (field_identifier) @name) @definition.function

(type_spec name: (type_identifier) @name type: (interface_type) @type) @definition.interface

(type_spec name: (type_identifier) @name type: (_) @type) @definition.class

(type_alias name: (type_identifier) @name type: (_) @type) @definition.type

(field_declaration !name type: (_) @type) @embedded

(type_elem . (_) @type .) @embedded

(field_declaration type: (_) @type) @definition.field

(var_spec) @definition.variable

(const_declaration) @definition.constants

(short_var_declaration left: (_) @names right: (_) @values) @locals

(receive_statement left: (_) @names ":=" right: (_) @values) @locals

(range_clause left: (_) @names ":=" right: (_) @value) @range

; Imports

(package_clause (package_identifier) @name) @package

(import_spec name: (_)? @name path: (_) @path) @import

; Control flow

(if_statement consequence: (_) @conditional alternative: (_)? @otherwise) @scope

(for_statement body: (_) @conditional) @scope

([
  (expression_case (statement_list) @conditional)
  (communication_case (statement_list) @conditional)
  (default_case (statement_list) @conditional)
] @scope)

[(block) (expression_switch_statement)] @scope

(type_switch_statement alias: (expression_list (identifier) @name)? value: (_) @value) @switch.type
