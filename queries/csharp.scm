; C#: what is imported and what is defined. The capture on a pattern's root says which.

(using_directive (_) @target .) @import

(namespace_declaration name: (_) @name body: (_) @body) @definition.namespace

(class_declaration name: (_) @name body: (_)? @body) @definition.class
(struct_declaration name: (_) @name body: (_)? @body) @definition.class
(record_declaration name: (_) @name body: (_)? @body) @definition.class
(interface_declaration name: (_) @name body: (_)? @body) @definition.interface
(enum_declaration name: (_) @name body: (_)? @body) @definition.enum
(delegate_declaration type: (_) @type name: (_) @name) @definition.delegate

(enum_member_declaration name: (_) @name) @definition.constant
(field_declaration (variable_declaration type: (_) @type) @variables) @definition.field
(event_field_declaration (variable_declaration type: (_) @type) @variables) @definition.field
(property_declaration type: (_) @type name: (_) @name) @definition.property
(event_declaration type: (_) @type name: (_) @name) @definition.property

(method_declaration returns: (_) @type name: (_) @name) @definition.function
(local_function_statement type: (_) @type name: (_) @name) @definition.function
(constructor_declaration name: (_) @name) @definition.constructor
(destructor_declaration name: (_) @name) @definition.destructor
(operator_declaration type: (_) @type operator: _ @name) @definition.operator
(conversion_operator_declaration "operator" @name type: (_) @type) @definition.conversion
(indexer_declaration type: (_) @type "this" @name) @definition.indexer
