; C, and all that C++ shares with it. The parser is given the code without its directives:
; #define and #if are read before the parse, and the #include lines are parsed on their own.

(preproc_include path: (_) @module) @import

(function_definition) @definition.function

; Variables, fields and prototypes: each declarator says which.
[(declaration) (field_declaration)] @definition.declarators

(type_definition) @definition.typedef

; Without a body these are uses, or forward declarations.
[(struct_specifier name: (_)? @name body: (_) @body)
 (union_specifier name: (_)? @name body: (_) @body)] @definition.class

(enum_specifier name: (_)? @name body: (_) @body) @definition.enum

(enumerator name: (_) @name) @definition.enumerator

; Code that may not run.
(if_statement consequence: (_) @branch alternative: (_)? @otherwise) @conditional
(conditional_expression consequence: (_)? @branch alternative: (_) @otherwise) @conditional
[(switch_statement body: (_) @branch)
 (while_statement body: (_) @branch)
 (for_statement body: (_) @branch)] @conditional
