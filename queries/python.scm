; Python's statements. The first pattern that fits a statement says what it is.
; A call inside a node captured as @conditional may not run.

; Definitions

(class_definition name: (identifier) @name body: (_) @body) @definition.class

(function_definition name: (identifier) @name body: (_) @body) @definition.function

(decorated_definition definition: (_) @definition) @decorated

(type_alias_statement
  left: (type [(identifier) @name (generic_type (identifier) @name (type_parameter) @parameters)])
  right: (_) @value) @definition.type

; The grammar also takes `type(x).field = value` for a type alias.
(type_alias_statement left: (_) @target right: (_) @value) @assignment.class

(assignment left: (_) @target) @definition.variable

(augmented_assignment left: (_) @target right: (_) @value) @assignment.augmented

(global_statement) @scope.global

(nonlocal_statement) @scope.nonlocal

; Imports

(import_statement) @import

(import_from_statement module_name: (_) @module) @import.from

(future_import_statement "__future__" @module) @import.from

; Control flow

(if_statement condition: (_) @condition consequence: (_) @conditional) @if

(elif_clause condition: (_) @condition consequence: (_) @conditional) @if

(else_clause body: (_) @conditional) @else

(for_statement left: (_) @target right: (_) @value body: (_) @conditional) @for

(while_statement condition: (_) @condition body: (_) @conditional) @while

(try_statement body: (_) @conditional) @try

(except_clause (block) @conditional) @except

(match_statement body: (_) @body) @match

(case_clause consequence: (_) @conditional) @case

(with_item value: (_) @value) @with

(assert_statement . (_) @condition) @assert

(return_statement) @return

; Statements that only hold others

[
  (module)
  (block)
  (expression_statement)
  (with_statement)
  (with_clause)
  (finally_clause)
  (ERROR)
] @statements
