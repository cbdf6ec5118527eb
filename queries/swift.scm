; Swift: what is imported and what is defined. The capture on a pattern's root says which.

(import_declaration (identifier) @name) @import

(class_declaration "extension" name: (_) @name) @definition.extension
(class_declaration "enum" name: (_) @name) @definition.enum
(class_declaration name: (_) @name) @definition.class
(protocol_declaration name: (_) @name) @definition.interface
(enum_entry) @definition.constant
(typealias_declaration (type_identifier) @name) @definition.type
(associatedtype_declaration (type_identifier) @name) @definition.type

(property_declaration) @definition.property
(protocol_property_declaration) @definition.property

(function_declaration name: _ @name) @definition.function
(protocol_function_declaration name: _ @name) @definition.function
(subscript_declaration "subscript" @name) @definition.function
(deinit_declaration "deinit" @name) @definition.function
(init_declaration "init" @name) @definition.constructor
(macro_declaration (simple_identifier) @name) @definition.macro
