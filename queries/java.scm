; Java's declarations and statements. The first pattern that fits a node says what it is.
; A call inside a node captured as @conditional may not run.

; Definitions

([
  (class_declaration name: (identifier) @name body: (_) @body)
  (record_declaration name: (identifier) @name parameters: (_) @components body: (_) @body)
] @definition.class)

([
  (interface_declaration name: (identifier) @name body: (_) @body)
  (annotation_type_declaration name: (identifier) @name body: (_) @body)
] @definition.interface)

(enum_declaration name: (identifier) @name body: (_) @body) @definition.enum

(enum_constant name: (identifier) @name) @definition.constant

([
  (method_declaration type: (_) @type name: (identifier) @name)
  (annotation_type_element_declaration type: (_) @type name: (identifier) @name)
] @definition.method)

([
  (constructor_declaration name: (identifier) @name)
  (compact_constructor_declaration name: (identifier) @name)
] @definition.constructor)

([
  (field_declaration type: (_) @type)
  (constant_declaration type: (_) @type)
  (local_variable_declaration type: (_) @type)
] @definition.variable)

; Locals

(resource type: (_) @type name: (_) @name value: (_) @value) @local

(type_pattern . (_) @type . (_) @name .) @local

(catch_formal_parameter (catch_type) @type name: (_) @name) @local

(record_pattern) @pattern.record

; Imports

(package_declaration [(identifier) (scoped_identifier)] @name) @package

(import_declaration
  "static"? @static
  [(identifier) (scoped_identifier)] @name
  (asterisk)? @wildcard) @import

(requires_module_directive module: (_) @name) @import.module

[(uses_module_directive) (provides_module_directive)] @service

; Control flow

(if_statement consequence: (_) @conditional alternative: (_)? @otherwise) @scope

([
  (for_statement body: (_) @conditional)
  (while_statement body: (_) @conditional)
  (try_statement body: (_) @conditional)
  (try_with_resources_statement body: (_) @conditional)
  (catch_clause body: (_) @conditional)
] @scope)

[(block) (constructor_body)] @scope

(enhanced_for_statement
  type: (_) @type
  name: (_) @name
  value: (_) @value
  body: (_) @conditional) @for

(switch_expression condition: (_) @value body: (_) @conditional) @switch

(return_statement) @return

(yield_statement) @yield

(labeled_statement (identifier) . (_) @body) @labeled

(module_declaration body: (_) @body) @labeled

[
  (break_statement)
  (continue_statement)
  (exports_module_directive)
  (opens_module_directive)
] @nothing
