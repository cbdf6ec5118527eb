; Rust's items and control flow. The first pattern that fits a node says what it is.
; A call inside a node captured as @conditional may not run.

; Definitions

([
  (struct_item name: (type_identifier) @name body: (_)? @body)
  (union_item name: (type_identifier) @name body: (_) @body)
] @definition.struct)

(enum_item name: (type_identifier) @name body: (_) @body) @definition.enum

(trait_item name: (type_identifier) @name body: (_) @body) @definition.trait

([
  (type_item name: (type_identifier) @name type: (_) @type)
  (associated_type name: (type_identifier) @name bounds: (_)? @type)
] @definition.type)

(impl_item trait: (_)? @trait type: (_) @type body: (_)? @body) @definition.impl

([
  (function_item name: (identifier) @name)
  (function_signature_item name: (identifier) @name)
] @definition.function)

([
  (const_item name: (identifier) @name type: (_) @type)
  (static_item name: (identifier) @name type: (_) @type)
] @definition.constant)

(macro_definition name: (identifier) @name) @definition.macro

(mod_item name: (identifier) @name body: (_) @body) @definition.module

; Imports

(mod_item name: (identifier) @name) @import.module

(use_declaration argument: (_) @tree) @import

(extern_crate_declaration name: (identifier) @name alias: (_)? @alias) @import.crate

; Control flow

([
  (let_declaration pattern: (_) @pattern)
  (let_condition pattern: (_) @pattern)
] @let)

(if_expression condition: (_) @condition consequence: (_) @conditional) @branch

(while_expression condition: (_) @condition body: (_) @conditional) @branch

(else_clause (_) @conditional) @else

(for_expression pattern: (_) @pattern value: (_) @value body: (_) @conditional) @for

(match_expression value: (_) @value body: (_) @conditional) @match

(block) @block
