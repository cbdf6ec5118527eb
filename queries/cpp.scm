; What C++ adds to c.scm.

(class_specifier name: (_)? @name body: (_) @body) @definition.class

(namespace_definition name: (_)? @name body: (_) @body) @definition.namespace

(alias_declaration name: (_) @name type: (_) @value) @definition.alias

(concept_definition name: (_) @name) @definition.concept

(namespace_alias_definition name: (_) @name (_) @value) @import.alias

(using_declaration ["namespace" "enum"] (_) @value) @import.wildcard

(using_declaration (_) @value) @import.name

(for_range_loop body: (_) @branch) @conditional

(try_statement) @conditional @branch
