; PHP. The first pattern that fits a node says what it is.

; Definitions

(namespace_definition name: (_)? @name body: (_)? @body) @definition.namespace

[(class_declaration name: (_) @name body: (_) @body)
 (anonymous_class body: (_) @body)] @definition.class

[(interface_declaration name: (_) @name body: (_) @body)
 (trait_declaration name: (_) @name body: (_) @body)] @definition.interface

(enum_declaration name: (_) @name body: (_) @body) @definition.enum

(enum_case name: (_) @name value: (_)? @value) @definition.case

(property_declaration) @definition.properties

(const_declaration) @definition.constants

(function_call_expression
  function: (_) @function
  arguments: (arguments . (argument [(string) (encapsed_string)] @name))
  (#any-of? @function "define" "\\define")) @definition.define

(function_definition name: (_) @name) @definition.function

(method_declaration name: (_) @name) @definition.method

[(anonymous_function) (arrow_function)] @closure

; Imports

(namespace_use_declaration) @import.use

(use_declaration) @import.trait

[(require_expression) (require_once_expression)
 (include_expression) (include_once_expression)] @import.file

; Code that may not run

[(if_statement condition: (_) @condition body: (_) @branch)
 (else_if_clause condition: (_) @condition body: (_) @branch)
 (while_statement condition: (_) @condition body: (_) @branch)
 (match_conditional_expression conditional_expressions: (_) @condition return_expression: (_) @branch)
 (conditional_expression condition: (_) @condition body: (_)? @branch)] @guarded

[(else_clause) (for_statement) (switch_block) (try_statement) (match_default_expression)] @conditional
